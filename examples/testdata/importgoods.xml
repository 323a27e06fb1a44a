<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:selfbilling-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:selfbilling</cbc:ProfileID>
	<cbc:ID>IMP-2026-0140</cbc:ID>
	<cbc:UUID>643581c0-db2c-5087-9f81-ab55da793e87</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000000000010000000">389</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000098</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="TIN">32AAAAA0000A1Z5</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>Plot 7</cbc:StreetName>
				<cbc:AdditionalStreetName>Harbour Estate</cbc:AdditionalStreetName>
				<cbc:CityName>Kochi</cbc:CityName>
				<cbc:PostalZone>682003</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>Unit 12</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>IN</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Specimen Systems Pvt Ltd</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+91 484 000 0000</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100008117</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="ICID">IMP-204518</cbc:ID>
			</cac:PartyIdentification>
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
				<cbc:CompanyID>OM1100008117</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Water Systems LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:Delivery>
		<cac:DeliveryTerms>
			<cbc:ID schemeID="incoterms">CIF</cbc:ID>
		</cac:DeliveryTerms>
		<cac:Shipment>
			<cbc:ID>DEC-2026-55012</cbc:ID>
			<cac:Delivery>
				<cbc:ActualDeliveryDate>2026-09-10</cbc:ActualDeliveryDate>
			</cac:Delivery>
		</cac:Shipment>
	</cac:Delivery>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">172.80</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">3456.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">172.80</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">3456.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">3456.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">3628.80</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">3628.80</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">40</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">3456.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Submersible pump</cbc:Name>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:OriginCountry>
				<cbc:IdentificationCode>IN</cbc:IdentificationCode>
			</cac:OriginCountry>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS">841370000001</cbc:ItemClassificationCode>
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
			<cbc:PriceAmount currencyID="OMR">86.400</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">3628.800</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">172.800</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
