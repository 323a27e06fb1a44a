<?xml version="1.0" encoding="UTF-8"?>
<CreditNote xmlns="urn:oasis:names:specification:ubl:schema:xsd:CreditNote-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>CN-2026-0031</cbc:ID>
	<cbc:UUID>694f6053-28dd-5881-af88-9288eadd2f58</cbc:UUID>
	<cbc:IssueDate>2026-09-20</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:CreditNoteTypeCode name="10000000000000000000">381</cbc:CreditNoteTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:BillingReference>
		<cac:InvoiceDocumentReference>
			<cbc:ID>INV-2026-0412</cbc:ID>
			<cbc:UUID>d323e3e4-51b4-5a84-babd-d8b697716552</cbc:UUID>
			<cbc:IssueDate>2026-09-15</cbc:IssueDate>
			<cbc:DocumentStatusCode>CAN</cbc:DocumentStatusCode>
		</cac:InvoiceDocumentReference>
	</cac:BillingReference>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100005102</cbc:EndpointID>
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
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100005102</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Computers LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2400 0101</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100007821</cbc:EndpointID>
			<cac:PostalAddress>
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
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100007821</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Logistics SAOC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:AllowanceCharge>
		<cbc:ChargeIndicator>false</cbc:ChargeIndicator>
		<cbc:AllowanceChargeReasonCode>95</cbc:AllowanceChargeReasonCode>
		<cbc:Amount currencyID="OMR">20.00</cbc:Amount>
		<cac:TaxCategory>
			<cbc:ID>S</cbc:ID>
			<cbc:Percent>5</cbc:Percent>
			<cac:TaxScheme>
				<cbc:ID>VAT</cbc:ID>
			</cac:TaxScheme>
		</cac:TaxCategory>
	</cac:AllowanceCharge>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">27.95</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">559.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">27.95</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">579.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">559.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">586.95</cbc:TaxInclusiveAmount>
		<cbc:AllowanceTotalAmount currencyID="OMR">20.00</cbc:AllowanceTotalAmount>
		<cbc:PayableAmount currencyID="OMR">586.95</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:CreditNoteLine>
		<cbc:ID>1</cbc:ID>
		<cbc:CreditedQuantity unitCode="H87">2</cbc:CreditedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">579.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Laptop, 14 inch</cbc:Name>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">465101</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS">847130000002</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
			<cac:AdditionalItemProperty>
				<cbc:Name>Correction</cbc:Name>
				<cbc:Value>return of line 1</cbc:Value>
			</cac:AdditionalItemProperty>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="OMR">289.500</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">607.950</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">28.950</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:CreditNoteLine>
</CreditNote>
