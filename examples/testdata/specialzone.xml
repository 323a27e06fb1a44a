<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>SZ-2026-0265</cbc:ID>
	<cbc:UUID>e12d7636-2e8a-5d45-a177-51ce94f1f69e</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000000000001000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100001590</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="SZLN">SFZ-0815</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>Plot 41</cbc:StreetName>
				<cbc:AdditionalStreetName>Metals Cluster</cbc:AdditionalStreetName>
				<cbc:CityName>Sohar</cbc:CityName>
				<cbc:PostalZone>322</cbc:PostalZone>
				<cbc:CountrySubentityCode>SHRFZ</cbc:CountrySubentityCode>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 9</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100001590</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Aluminium SFZ LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2685 0101</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100003308</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="SZLN">SEZ-2207</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>Plot 208</cbc:StreetName>
				<cbc:AdditionalStreetName>Light Industry Area</cbc:AdditionalStreetName>
				<cbc:CityName>Duqm</cbc:CityName>
				<cbc:PostalZone>700</cbc:PostalZone>
				<cbc:CountrySubentityCode>SEZAD</cbc:CountrySubentityCode>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 25</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100003308</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Cables Duqm LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">23640.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>Z</cbc:ID>
				<cbc:Percent>0</cbc:Percent>
				<cbc:TaxExemptionReasonCode>VATZR-OM-13</cbc:TaxExemptionReasonCode>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="OMR">23640.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">23640.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">23640.00</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">23640.00</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="TNE">24</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">23640.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Aluminium ingots</cbc:Name>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">242004</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS">760110000000</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>Z</cbc:ID>
				<cbc:Percent>0</cbc:Percent>
				<cbc:TaxExemptionReasonCode>VATZR-OM-13</cbc:TaxExemptionReasonCode>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">985.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">23640.000</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">0.000</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
