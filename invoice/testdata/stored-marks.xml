<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>T-7‏</cbc:ID>
	<cbc:UUID>a54d8bbd-961b-5599-bc4e-3061928c2aa4</cbc:UUID>
	<cbc:IssueDate>2026-09-14</cbc:IssueDate>
	<cbc:IssueTime>09:00:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="01000001000000000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cbc:AdditionalAccountID>dd7e4303-37ac-5919-96ee-8f9c83e05102</cbc:AdditionalAccountID>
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
				<cbc:RegistrationName>‏Example Bakery</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2500 0001</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000096</cbc:EndpointID>
			<cac:PostalAddress>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>General customer</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">0.10</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">2.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">0.10</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">2.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">2.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">2.10</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">2.10</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">2.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Bread</cbc:Name>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">2.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">2.100</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">0.100</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
