<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>INV-2026-0413</cbc:ID>
	<cbc:UUID>4d280aef-897e-5637-8427-87e6bf7a50a0</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000000000000000000">380</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>USD</cbc:DocumentCurrencyCode>
	<cbc:TaxCurrencyCode>OMR</cbc:TaxCurrencyCode>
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
	<cac:TaxExchangeRate>
		<cbc:SourceCurrencyCode>USD</cbc:SourceCurrencyCode>
		<cbc:TargetCurrencyCode>OMR</cbc:TargetCurrencyCode>
		<cbc:CalculationRate>0.3845</cbc:CalculationRate>
	</cac:TaxExchangeRate>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="USD">388.50</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
	</cac:TaxTotal>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">149.38</cbc:TaxAmount>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">2987.53</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">149.38</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="USD">7769.90</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="USD">7769.90</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="USD">8158.40</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="USD">8158.40</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">10</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="USD">7499.900</cbc:LineExtensionAmount>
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
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="USD">749.990</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="USD">7874.895</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="USD">374.995</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
	<cac:InvoiceLine>
		<cbc:ID>2</cbc:ID>
		<cbc:InvoicedQuantity unitCode="HUR">6</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="USD">270.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Setup and data transfer</cbc:Name>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">620101</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">81000000</cbc:ID>
				<cbc:DocumentTypeCode>S</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="USD">45.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="USD">283.500</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="USD">13.500</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
