<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>INV-701</cbc:ID>
	<cbc:UUID>df934c32-5048-5291-a392-1456594a0675</cbc:UUID>
	<cbc:IssueDate>2026-10-05</cbc:IssueDate>
	<cbc:IssueTime>11:15:00</cbc:IssueTime>
	<cbc:DueDate>2026-11-04</cbc:DueDate>
	<cbc:InvoiceTypeCode name="10000000000000000000">380</cbc:InvoiceTypeCode>
	<cbc:Note>Deliver to gate &lt;B&gt;</cbc:Note>
	<cbc:DocumentCurrencyCode>OMR</cbc:DocumentCurrencyCode>
	<cac:AccountingSupplierParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100006230</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Building 21, Way 4410</cbc:StreetName>
				<cbc:AdditionalStreetName>Ghala</cbc:AdditionalStreetName>
				<cbc:CityName>Muscat</cbc:CityName>
				<cbc:PostalZone>130</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 58</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100006230</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Office &amp; Home LLC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Telephone>+968 2400 0177</cbc:Telephone>
			</cac:Contact>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">OM1100009042</cbc:EndpointID>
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
	<cac:PaymentMeans>
		<cbc:PaymentMeansCode>55</cbc:PaymentMeansCode>
		<cac:CardAccount>
			<cbc:PrimaryAccountNumberID>****1881</cbc:PrimaryAccountNumberID>
			<cbc:NetworkID>OmanNet</cbc:NetworkID>
		</cac:CardAccount>
	</cac:PaymentMeans>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">58.53</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">1170.63</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">58.53</cbc:TaxAmount>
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
		<cbc:LineExtensionAmount currencyID="OMR">1170.63</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="OMR">1170.63</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="OMR">1229.16</cbc:TaxInclusiveAmount>
		<cbc:PayableAmount currencyID="OMR">1229.16</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>1</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">4</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">1125.000</cbc:LineExtensionAmount>
		<cac:AllowanceCharge>
			<cbc:ChargeIndicator>false</cbc:ChargeIndicator>
			<cbc:AllowanceChargeReasonCode>95</cbc:AllowanceChargeReasonCode>
			<cbc:MultiplierFactorNumeric>10</cbc:MultiplierFactorNumeric>
			<cbc:Amount currencyID="OMR">125.000</cbc:Amount>
			<cbc:BaseAmount currencyID="OMR">1250.000</cbc:BaseAmount>
		</cac:AllowanceCharge>
		<cac:Item>
			<cbc:Name>Laptop, 15 inch</cbc:Name>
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
			<cbc:PriceAmount currencyID="OMR">312.500</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">1181.250</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">56.250</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
	<cac:InvoiceLine>
		<cbc:ID>2</cbc:ID>
		<cbc:InvoicedQuantity unitCode="HUR">2.5</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="OMR">45.625</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Network setup</cbc:Name>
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
			<cbc:PriceAmount currencyID="OMR">18.250</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="OMR">47.906</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="OMR">2.281</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
