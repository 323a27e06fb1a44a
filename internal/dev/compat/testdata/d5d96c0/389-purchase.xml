<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:selfbilling-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:selfbilling</cbc:ProfileID>
	<cbc:ID>SB-208</cbc:ID>
	<cbc:UUID>379c20b0-4581-5f4c-9673-d68fcc217a99</cbc:UUID>
	<cbc:IssueDate>2026-10-13</cbc:IssueDate>
	<cbc:IssueTime>11:15:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10100000000000000000">389</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100001968</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Farm 4</cbc:StreetName>
				<cbc:AdditionalStreetName>Al Ghafat</cbc:AdditionalStreetName>
				<cbc:CityName>Bahla</cbc:CityName>
				<cbc:PostalZone>612</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 31</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100001968</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Oasis Farm</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2541 0133</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100009042</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Building 6, Way 207</cbc:StreetName>
				<cbc:AdditionalStreetName>Al Haffa</cbc:AdditionalStreetName>
				<cbc:CityName>Salalah</cbc:CityName>
				<cbc:PostalZone>211</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 19</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100009042</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Marine Services SAOC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">5.50</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">110.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">5.50</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="OMR">110.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">110.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">115.50</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">115.50</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="KGM">80</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">110.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Fresh dates</cbc:Name>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">012201</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS">080410100000</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">1.375</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">115.500</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">5.500</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
