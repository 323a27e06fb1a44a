<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@sg-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>SG-310</cbc:ID>
	<cbc:UUID>5b0f6c1e-7d42-4a19-8e63-2c9a4f7b1d05</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:DueDate>2026-10-15</cbc:DueDate>
	<cbc:InvoiceTypeCode>380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>SGD</cbc:DocumentCurrencyCode>
	<cbc:BuyerReference>PO-88</cbc:BuyerReference>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0195">SGUEN209900011A</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>12 Example Road</cbc:StreetName>
				<cbc:CityName>Singapore</cbc:CityName>
				<cbc:PostalZone>018900</cbc:PostalZone>
				<cac:Country>
					<cbc:IdentificationCode>SG</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>M90000011A</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>GST</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Marine Pte Ltd</cbc:RegistrationName>
				<cbc:CompanyID>209900011A</cbc:CompanyID>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0195">SGUEN209900022B</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>34 Sample Lane</cbc:StreetName>
				<cbc:CityName>Singapore</cbc:CityName>
				<cbc:PostalZone>049900</cbc:PostalZone>
				<cac:Country>
					<cbc:IdentificationCode>SG</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Shipping Pte Ltd</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="SGD">18.00</cbc:TaxAmount>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="SGD">200.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="SGD">18.00</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>SR</cbc:ID>
				<cbc:Percent>9</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>GST</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="SGD">200.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="SGD">200.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="SGD">218.00</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="SGD">218.00</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">8</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="SGD">200.00</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Mooring rope</cbc:Name>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>SR</cbc:ID>
				<cbc:Percent>9</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>GST</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="SGD">25.00</cbc:PriceAmount>
		</cac:Price>
	</cac:InvoiceLine>
</Invoice>
