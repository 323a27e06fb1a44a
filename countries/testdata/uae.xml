<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@ae-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ProfileExecutionID>00000000</cbc:ProfileExecutionID>
	<cbc:ID>AE-771</cbc:ID>
	<cbc:UUID>9c3e1a57-20b8-4d6f-b1a4-6e8d0c2f7a39</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:DueDate>2026-10-15</cbc:DueDate>
	<cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>AED</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0235">1999000011</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Warehouse 7, Example Street</cbc:StreetName>
				<cbc:CityName>Dubai</cbc:CityName>
				<cbc:CountrySubentity>DXB</cbc:CountrySubentity>
				<cac:Country>
					<cbc:IdentificationCode>AE</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>199900001100003</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Storage LLC</cbc:RegistrationName>
				<cbc:CompanyID schemeAgencyID="TL" schemeAgencyName="Example Authority">700011</cbc:CompanyID>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0235">1999000022</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Office 9, Sample Tower</cbc:StreetName>
				<cbc:CityName>Sharjah</cbc:CityName>
				<cbc:CountrySubentity>SHJ</cbc:CountrySubentity>
				<cac:Country>
					<cbc:IdentificationCode>AE</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>199900002200003</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Trading LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:PaymentMeans>
		<cbc:PaymentMeansCode>10</cbc:PaymentMeansCode>
	</cac:PaymentMeans>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="AED">50.00</cbc:TaxAmount>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="AED">1000.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="AED">50.00</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="AED">1000.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="AED">1000.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="AED">1050.00</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="AED">1050.00</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">4</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="AED">1000.00</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Description>Steel, five shelves</cbc:Description>
			<cbc:Name>Storage rack</cbc:Name>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="AED">250.00</cbc:PriceAmount>
			<cbc:BaseQuantity>1</cbc:BaseQuantity>
			<cac:AllowanceCharge>
				<cbc:ChargeIndicator>false</cbc:ChargeIndicator>
				<cbc:Amount currencyID="AED">10.00</cbc:Amount>
				<cbc:BaseAmount currencyID="AED">260.00</cbc:BaseAmount>
			</cac:AllowanceCharge>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="AED">1050.00</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="AED">50.00</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
