<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
	xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
	xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@jp-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>JP-26-00871</cbc:ID>
	<cbc:IssueDate>2026-08-20</cbc:IssueDate>
	<cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>JPY</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0188">9000000000017</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>2-8-1 Minato</cbc:StreetName>
				<cbc:AdditionalStreetName>Mihon Building</cbc:AdditionalStreetName>
				<cbc:CityName>Kobe</cbc:CityName>
				<cbc:PostalZone>6500000</cbc:PostalZone>
				<cac:Country><cbc:IdentificationCode>JP</cbc:IdentificationCode></cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>T9000000000017</cbc:CompanyID>
				<cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity><cbc:RegistrationName>Mihon Pumps K.K.</cbc:RegistrationName></cac:PartyLegalEntity>
			<cac:Contact><cbc:Telephone>+81 78 000 0000</cbc:Telephone></cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100008117</cbc:EndpointID>
			<cac:PostalAddress><cac:Country><cbc:IdentificationCode>OM</cbc:IdentificationCode></cac:Country></cac:PostalAddress>
			<cac:PartyLegalEntity><cbc:RegistrationName>Example Water Systems LLC</cbc:RegistrationName></cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:AllowanceCharge>
		<cbc:ChargeIndicator>true</cbc:ChargeIndicator>
		<cbc:AllowanceChargeReason>Sea freight</cbc:AllowanceChargeReason>
		<cbc:Amount currencyID="JPY">52000</cbc:Amount>
		<cac:TaxCategory><cbc:ID>G</cbc:ID><cbc:Percent>0</cbc:Percent><cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme></cac:TaxCategory>
	</cac:AllowanceCharge>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="JPY">0</cbc:TaxAmount>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="JPY">1052000</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="JPY">0</cbc:TaxAmount>
			<cac:TaxCategory><cbc:ID>G</cbc:ID><cbc:Percent>0</cbc:Percent><cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme></cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="JPY">1000000</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="JPY">1052000</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="JPY">1052000</cbc:TaxInclusiveAmount>
		<cbc:ChargeTotalAmount currencyID="JPY">52000</cbc:ChargeTotalAmount>
		<cbc:PayableAmount currencyID="JPY">1052000</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">25</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="JPY">1000000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Submersible pump</cbc:Name>
			<cac:ClassifiedTaxCategory><cbc:ID>G</cbc:ID><cbc:Percent>0</cbc:Percent><cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme></cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price><cbc:PriceAmount currencyID="JPY">40000</cbc:PriceAmount></cac:Price>
	</cac:InvoiceLine>
</Invoice>
