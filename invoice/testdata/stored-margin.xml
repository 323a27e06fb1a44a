<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>T-8</cbc:ID>
	<cbc:UUID>2a31d637-799e-551a-8d8b-259fb264a13e</cbc:UUID>
	<cbc:IssueDate>2026-09-14</cbc:IssueDate>
	<cbc:IssueTime>09:00:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000000010000000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:BillingReference>
		<cac:InvoiceDocumentReference>
			<cbc:ID>B-1</cbc:ID>
			<cbc:UUID>00000000-0000-0000-0000-000000000000</cbc:UUID>
		</cac:InvoiceDocumentReference>
	</cac:BillingReference>
	<cac:AdditionalDocumentReference>
		<cbc:ID>OMR</cbc:ID>
		<cbc:DocumentTypeCode>PM_TOTAL</cbc:DocumentTypeCode>
		<cbc:DocumentDescription>40.000</cbc:DocumentDescription>
	</cac:AdditionalDocumentReference>
	<cac:AccountingSupplierParty>
		<cbc:AdditionalAccountID>1719b013-32e1-57d5-bf30-d141f26df0f8</cbc:AdditionalAccountID>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100003554</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Unit 1</cbc:StreetName>
				<cbc:AdditionalStreetName>Way 40</cbc:AdditionalStreetName>
				<cbc:CityName>Ibri</cbc:CityName>
				<cbc:PostalZone>511</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 8</cbc:Line>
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
				<cbc:RegistrationName>Große Example Uhren</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2500 0001</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100007821</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Unit 2</cbc:StreetName>
				<cbc:AdditionalStreetName>Way 40</cbc:AdditionalStreetName>
				<cbc:CityName>Ibri</cbc:CityName>
				<cbc:PostalZone>511</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 8</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100007821</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Watches LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">40.00</cbc:TaxableAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">40.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">40.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">40.00</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">40.00</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">40.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Used stock</cbc:Name>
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
				<cbc:ID>O</cbc:ID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
			<cac:AdditionalItemProperty>
				<cbc:Name>Profit margin reason</cbc:Name>
				<cbc:NameCode>VATPM-OM-01</cbc:NameCode>
				<cbc:Value>VATPM-OM-01</cbc:Value>
			</cac:AdditionalItemProperty>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">40.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">40.000</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">0.000</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
