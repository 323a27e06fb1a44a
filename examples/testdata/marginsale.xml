<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>PM-2026-0077</cbc:ID>
	<cbc:UUID>49240346-d37d-50f6-ad90-9bd11daca2de</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000000010000000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:BillingReference>
		<cac:InvoiceDocumentReference>
			<cbc:ID>BUY-2024-0311</cbc:ID>
			<cbc:UUID>00000000-0000-0000-0000-000000000000</cbc:UUID>
		</cac:InvoiceDocumentReference>
	</cac:BillingReference>
	<cac:AdditionalDocumentReference>
		<cbc:ID>OMR</cbc:ID>
		<cbc:DocumentTypeCode>PM_TOTAL</cbc:DocumentTypeCode>
		<cbc:DocumentDescription>1150.000</cbc:DocumentDescription>
	</cac:AdditionalDocumentReference>
	<cac:AccountingSupplierParty>
		<cbc:AdditionalAccountID>9f75ae5d-24a5-59c6-90ea-b1c21abd3fba</cbc:AdditionalAccountID>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100002675</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Shop 5, Way 2985</cbc:StreetName>
				<cbc:AdditionalStreetName>Ruwi</cbc:AdditionalStreetName>
				<cbc:CityName>Muscat</cbc:CityName>
				<cbc:PostalZone>112</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 230</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100002675</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Antiques LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2470 0155</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000099</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="CID">10000002</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>Building 14, Way 3021</cbc:StreetName>
				<cbc:AdditionalStreetName>Al Khuwair</cbc:AdditionalStreetName>
				<cbc:CityName>Muscat</cbc:CityName>
				<cbc:PostalZone>133</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 410</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Private customer</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">1150.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>O</cbc:ID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="OMR">1150.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">1150.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">1150.00</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">1150.00</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">1150.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Carved chest, about 1900</cbc:Name>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">477401</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS">970690100000</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>O</cbc:ID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
			<cac:AdditionalItemProperty>
				<cbc:Name>Profit margin reason</cbc:Name>
				<cbc:NameCode>VATPM-OM-02</cbc:NameCode>
				<cbc:Value>VATPM-OM-02</cbc:Value>
			</cac:AdditionalItemProperty>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">1150.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">1150.000</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">0.000</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
