<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>WEB-550912</cbc:ID>
	<cbc:UUID>d5a78352-fb58-5abe-aa2e-eafaca4801af</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="01000000000100000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cbc:AdditionalAccountID>5488e7c8-e28a-5a31-b740-17f45dff9534</cbc:AdditionalAccountID>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100004983</cbc:EndpointID>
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
				<cbc:CompanyID>OM1100004983</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Perfumes LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2470 0177</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000099</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="OTHID">ACCOUNT-88213</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Online customer</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:Delivery>
		<cac:DeliveryLocation>
			<cac:Address>
				<cbc:StreetName>Building 3, Way 118</cbc:StreetName>
				<cbc:AdditionalStreetName>Falaj Al Qabail</cbc:AdditionalStreetName>
				<cbc:CityName>Sohar</cbc:CityName>
				<cbc:PostalZone>322</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 77</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:Address>
		</cac:DeliveryLocation>
	</cac:Delivery>
	<cac:AllowanceCharge>
		<cbc:ChargeIndicator>true</cbc:ChargeIndicator>
		<cbc:AllowanceChargeReasonCode>DL</cbc:AllowanceChargeReasonCode>
		<cbc:MultiplierFactorNumeric>95.238095</cbc:MultiplierFactorNumeric>
		<cbc:Amount currencyID="OMR">1.43</cbc:Amount>
		<cbc:BaseAmount currencyID="OMR">1.50</cbc:BaseAmount>
		<cac:TaxCategory>
			<cbc:ID>S</cbc:ID>
			<cbc:Percent>5</cbc:Percent>
			<cac:TaxScheme>
				<cbc:ID>VAT</cbc:ID>
			</cac:TaxScheme>
		</cac:TaxCategory>
	</cac:AllowanceCharge>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">1.26</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">25.14</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">1.26</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">23.71</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">25.14</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">26.40</cbc:TaxInclusiveAmount>
		<cbc:ChargeTotalAmount currencyID="OMR">1.43</cbc:ChargeTotalAmount>
		<cbc:PayableRoundingAmount currencyID="OMR">0.00</cbc:PayableRoundingAmount>
		<cbc:PayableAmount currencyID="OMR">26.40</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">23.714</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Frankincense perfume, 50 ml</cbc:Name>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS">330300100001</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
			<cac:AdditionalItemProperty>
				<cbc:Name>Price including VAT</cbc:Name>
				<cbc:Value>24.900</cbc:Value>
			</cac:AdditionalItemProperty>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">23.714</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">24.900</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">1.186</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
