<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@jp-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>JP-204</cbc:ID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:DueDate>2026-10-15</cbc:DueDate>
	<cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>JPY</cbc:DocumentCurrencyCode>
	<cac:InvoicePeriod>
		<cbc:StartDate>2026-08-01</cbc:StartDate>
		<cbc:EndDate>2026-08-31</cbc:EndDate>
	</cac:InvoicePeriod>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0221">T9000000000011</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>1-2-3 Example-cho</cbc:StreetName>
				<cbc:CityName>Osaka</cbc:CityName>
				<cbc:PostalZone>530-0001</cbc:PostalZone>
				<cac:Country>
					<cbc:IdentificationCode>JP</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>T9000000000011</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Tools KK</cbc:RegistrationName>
				<cbc:CompanyID>9000000000011</cbc:CompanyID>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0221">T9000000000022</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>4-5-6 Sample-dori</cbc:StreetName>
				<cbc:CityName>Kobe</cbc:CityName>
				<cbc:PostalZone>650-0001</cbc:PostalZone>
				<cac:Country>
					<cbc:IdentificationCode>JP</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Works KK</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="JPY">370</cbc:TaxAmount>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="JPY">3705</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="JPY">370</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>10</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="JPY">3705</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="JPY">3705</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="JPY">4075</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="JPY">4075</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">3</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="JPY">3705</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Torque wrench</cbc:Name>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>10</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="JPY">1235</cbc:PriceAmount>
		</cac:Price>
	</cac:InvoiceLine>
</Invoice>
