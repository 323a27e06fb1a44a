<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>EXP-2026-0019</cbc:ID>
	<cbc:UUID>7df442d5-dfab-5f85-86ef-662afabc176a</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000010000000000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100003554</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Farm 27</cbc:StreetName>
				<cbc:AdditionalStreetName>Al Alain</cbc:AdditionalStreetName>
				<cbc:CityName>Nizwa</cbc:CityName>
				<cbc:PostalZone>611</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 12</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100003554</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Wadi Example Date Farm</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2541 0101</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000097</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="TIN">32AAAAA0000A1Z5</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>Plot 7</cbc:StreetName>
				<cbc:AdditionalStreetName>Harbour Estate</cbc:AdditionalStreetName>
				<cbc:CityName>Kochi</cbc:CityName>
				<cbc:PostalZone>682003</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>Unit 12</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>IN</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Specimen Foods Pvt Ltd</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:Delivery>
		<cac:DeliveryLocation>
			<cac:Address>
				<cbc:StreetName>Plot 7</cbc:StreetName>
				<cbc:AdditionalStreetName>Harbour Estate</cbc:AdditionalStreetName>
				<cbc:CityName>Kochi</cbc:CityName>
				<cbc:PostalZone>682003</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>Unit 12</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>IN</cbc:IdentificationCode>
				</cac:Country>
			</cac:Address>
		</cac:DeliveryLocation>
		<cac:DeliveryTerms>
			<cbc:ID schemeID="incoterms">FOB</cbc:ID>
		</cac:DeliveryTerms>
	</cac:Delivery>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">5120.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>Z</cbc:ID>
				<cbc:Percent>0</cbc:Percent>
				<cbc:TaxExemptionReasonCode>VATZR-OM-10</cbc:TaxExemptionReasonCode>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="OMR">5120.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">5120.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">5120.00</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">5120.00</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="TNE">8</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">5120.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Pressed dates</cbc:Name>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">012201</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS">080410210000</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>Z</cbc:ID>
				<cbc:Percent>0</cbc:Percent>
				<cbc:TaxExemptionReasonCode>VATZR-OM-10</cbc:TaxExemptionReasonCode>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">640.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">5120.000</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">0.000</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
