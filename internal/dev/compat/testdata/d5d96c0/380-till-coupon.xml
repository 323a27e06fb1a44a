<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>T1-5520</cbc:ID>
	<cbc:UUID>96f8d14f-8035-5983-91cf-845f3ee1f36a</cbc:UUID>
	<cbc:IssueDate>2026-10-06</cbc:IssueDate>
	<cbc:IssueTime>11:15:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="01000000000000000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cbc:AdditionalAccountID>455b7033-4cab-5606-bd93-693a9b02430c</cbc:AdditionalAccountID>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100002785</cbc:EndpointID>
			<cac:PartyName>
				<cbc:Name>Example Bakery</cbc:Name>
			</cac:PartyName>
			<cac:PostalAddress>
				<cbc:StreetName>محل 9</cbc:StreetName>
				<cbc:AdditionalStreetName>الخوض</cbc:AdditionalStreetName>
				<cbc:CityName>السيب</cbc:CityName>
				<cbc:PostalZone>132</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>ص.ب 64</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100002785</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>مخبز المثال</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2470 0155</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000099</cbc:EndpointID>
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
	<cac:AllowanceCharge>
		<cbc:ChargeIndicator>false</cbc:ChargeIndicator>
		<cbc:AllowanceChargeReasonCode>95</cbc:AllowanceChargeReasonCode>
		<cbc:AllowanceChargeReason>Coupon</cbc:AllowanceChargeReason>
		<cbc:Amount currencyID="OMR">0.95</cbc:Amount>
		<cac:TaxCategory>
			<cbc:ID>S</cbc:ID>
			<cbc:Percent>5</cbc:Percent>
			<cac:TaxScheme>
				<cbc:ID>VAT</cbc:ID>
			</cac:TaxScheme>
		</cac:TaxCategory>
	</cac:AllowanceCharge>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">0.42</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">8.38</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">0.42</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">9.33</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">8.38</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">8.80</cbc:TaxInclusiveAmount>
		<cbc:AllowanceTotalAmount currencyID="OMR">0.95</cbc:AllowanceTotalAmount>
		<cbc:PayableRoundingAmount currencyID="OMR">0.00</cbc:PayableRoundingAmount>
		<cbc:PayableAmount currencyID="OMR">8.80</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">3</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">6.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>كعكة التمر</cbc:Name>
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
			<cbc:Amount currencyID="OMR">6.300</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">0.300</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
	<cac:InvoiceLine>
		<cbc:ID>2</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">3.333</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Coffee beans 250 g</cbc:Name>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">3.333</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">3.500</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">0.167</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
