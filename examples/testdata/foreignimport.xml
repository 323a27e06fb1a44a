<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:selfbilling-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:selfbilling</cbc:ProfileID>
	<cbc:ID>IMP-2026-0141</cbc:ID>
	<cbc:UUID>289afe63-58b0-5b59-8a30-01764f9b290c</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:InvoiceTypeCode name="10000000000010000000">389</cbc:InvoiceTypeCode>
	<cbc:DocumentCurrencyCode>JPY</cbc:DocumentCurrencyCode>
	<cbc:TaxCurrencyCode>OMR</cbc:TaxCurrencyCode>
	<cac:BillingReference>
		<cac:InvoiceDocumentReference>
			<cbc:ID>JP-26-00871</cbc:ID>
			<cbc:IssueDate>2026-08-20</cbc:IssueDate>
		</cac:InvoiceDocumentReference>
	</cac:BillingReference>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000098</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="TIN">T9000000000017</cbc:ID>
			</cac:PartyIdentification>
			<cac:PostalAddress>
				<cbc:StreetName>2-8-1 Minato</cbc:StreetName>
				<cbc:AdditionalStreetName>Mihon Building</cbc:AdditionalStreetName>
				<cbc:CityName>Kobe</cbc:CityName>
				<cbc:PostalZone>6500000</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>Floor 4</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>JP</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Mihon Pumps K.K.</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+81 78 000 0000</cbc:Telephone>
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
	<cac:AllowanceCharge>
		<cbc:ChargeIndicator>true</cbc:ChargeIndicator>
		<cbc:AllowanceChargeReasonCode>ZZZ</cbc:AllowanceChargeReasonCode>
		<cbc:AllowanceChargeReason>Sea freight</cbc:AllowanceChargeReason>
		<cbc:Amount currencyID="JPY">52000.00</cbc:Amount>
		<cac:TaxCategory>
			<cbc:ID>S</cbc:ID>
			<cbc:Percent>5</cbc:Percent>
			<cac:TaxScheme>
				<cbc:ID>VAT</cbc:ID>
			</cac:TaxScheme>
		</cac:TaxCategory>
	</cac:AllowanceCharge>
	<cac:TaxExchangeRate>
		<cbc:SourceCurrencyCode>JPY</cbc:SourceCurrencyCode>
		<cbc:TargetCurrencyCode>OMR</cbc:TargetCurrencyCode>
		<cbc:CalculationRate>0.00256</cbc:CalculationRate>
	</cac:TaxExchangeRate>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="JPY">52600.00</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
	</cac:TaxTotal>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">134.66</cbc:TaxAmount>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">2693.12</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">134.66</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="JPY">1000000.00</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="JPY">1052000.00</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="JPY">1104600.00</cbc:TaxInclusiveAmount>
		<cbc:ChargeTotalAmount currencyID="JPY">52000.00</cbc:ChargeTotalAmount>
		<cbc:PayableAmount currencyID="JPY">1104600.00</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">25</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="JPY">1000000.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Submersible pump</cbc:Name>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:OriginCountry>
				<cbc:IdentificationCode>JP</cbc:IdentificationCode>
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
			<cbc:PriceAmount currencyID="JPY">40000.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="JPY">1050000.000</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="JPY">50000.000</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
