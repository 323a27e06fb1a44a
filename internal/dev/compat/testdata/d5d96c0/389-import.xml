<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:selfbilling-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:selfbilling</cbc:ProfileID>
	<cbc:ID>IMP-77</cbc:ID>
	<cbc:UUID>a9e3b9a7-a68f-51db-9a8b-5a5c21d5d773</cbc:UUID>
	<cbc:IssueDate>2026-10-15</cbc:IssueDate>
	<cbc:IssueTime>11:15:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000000000010000000">389</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000098</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="TIN">33AAAAA0000A1Z5</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>Plot 18</cbc:StreetName>
				<cbc:AdditionalStreetName>Mill Road</cbc:AdditionalStreetName>
				<cbc:CityName>Coimbatore</cbc:CityName>
				<cbc:PostalZone>641001</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>Unit 2</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>IN</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Specimen Pumps Pvt Ltd</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+91 422 000 0000</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100009042</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="ICID">IMP-310277</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>Building 6, Way 207</cbc:StreetName>
				<cbc:AdditionalStreetName>Al Haffa</cbc:AdditionalStreetName>
				<cbc:CityName>Salalah</cbc:CityName>
				<cbc:PostalZone>211</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 19</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100009042</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Sample Marine Services SAOC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:Delivery>
		<cac:DeliveryTerms>
			<cbc:ID schemeID="incoterms">CIF</cbc:ID>
		</cac:DeliveryTerms>
		<cac:Shipment>
			<cbc:ID>DEC-2026-60418</cbc:ID>
			<cac:Delivery>
				<cbc:ActualDeliveryDate>2026-10-11</cbc:ActualDeliveryDate>
			</cac:Delivery>
		</cac:Shipment>
	</cac:Delivery>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">38.55</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">771.00</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">38.55</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">771.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">771.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">809.55</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">809.55</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">12</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">771.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Bilge pump</cbc:Name>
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
			<cbc:PriceAmount currencyID="OMR">64.250</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">809.550</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">38.550</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
