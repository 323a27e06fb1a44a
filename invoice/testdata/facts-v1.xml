<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
	<cbc:CustomizationID>urn:peppol:pint:billing-1@om-1</cbc:CustomizationID>
	<cbc:ProfileID>urn:peppol:bis:billing</cbc:ProfileID>
	<cbc:ID>ALL-1</cbc:ID>
	<cbc:UUID>9a1de2b0-55c4-5d0e-8b7a-0c3f6e2d4a18</cbc:UUID>
	<cbc:IssueDate>2026-09-15</cbc:IssueDate>
	<cbc:IssueTime>10:30:00</cbc:IssueTime>
	<cbc:DueDate>2026-10-15</cbc:DueDate>
	<cbc:InvoiceTypeCode name="10010000000000000000">388</cbc:InvoiceTypeCode>
	<cbc:Note>سطر
Line</cbc:Note>
	<cbc:TaxPointDate>2026-09-14</cbc:TaxPointDate>
	<cbc:DocumentCurrencyCode>USD</cbc:DocumentCurrencyCode>
	<cbc:TaxCurrencyCode>OMR</cbc:TaxCurrencyCode>
	<cbc:AccountingCost>4200</cbc:AccountingCost>
	<cbc:BuyerReference>B</cbc:BuyerReference>
	<cac:InvoicePeriod>
		<cbc:StartDate>2026-08-01</cbc:StartDate>
		<cbc:EndDate>2026-08-31</cbc:EndDate>
		<cbc:DescriptionCode>35</cbc:DescriptionCode>
	</cac:InvoicePeriod>
	<cac:OrderReference>
		<cbc:ID>PO</cbc:ID>
		<cbc:SalesOrderID>SO</cbc:SalesOrderID>
	</cac:OrderReference>
	<cac:BillingReference>
		<cac:InvoiceDocumentReference>
			<cbc:ID>OLD-1</cbc:ID>
			<cbc:UUID>3f0c2a9e-6d1b-5c47-9a52-8e4b7d10c6f3</cbc:UUID>
			<cbc:IssueDate>2026-07-01</cbc:IssueDate>
			<cbc:DocumentStatusCode>VAL</cbc:DocumentStatusCode>
		</cac:InvoiceDocumentReference>
	</cac:BillingReference>
	<cac:ReceiptDocumentReference>
		<cbc:ID>R</cbc:ID>
	</cac:ReceiptDocumentReference>
	<cac:StatementDocumentReference>
		<cbc:ID>S</cbc:ID>
	</cac:StatementDocumentReference>
	<cac:OriginatorDocumentReference>
		<cbc:ID>T</cbc:ID>
	</cac:OriginatorDocumentReference>
	<cac:ContractDocumentReference>
		<cbc:ID>C</cbc:ID>
		<cbc:DocumentDescription>Frame</cbc:DocumentDescription>
	</cac:ContractDocumentReference>
	<cac:AdditionalDocumentReference>
		<cbc:ID>PRE-1</cbc:ID>
		<cbc:UUID>3f0c2a9e-6d1b-5c47-9a52-8e4b7d10c6f3</cbc:UUID>
		<cbc:IssueDate>2026-07-01</cbc:IssueDate>
		<cbc:DocumentTypeCode>PDR</cbc:DocumentTypeCode>
	</cac:AdditionalDocumentReference>
	<cac:AdditionalDocumentReference>
		<cbc:ID>D</cbc:ID>
		<cbc:UUID>3f0c2a9e-6d1b-5c47-9a52-8e4b7d10c6f3</cbc:UUID>
		<cbc:IssueDate>2026-07-02</cbc:IssueDate>
		<cbc:DocumentTypeCode>916</cbc:DocumentTypeCode>
		<cbc:DocumentDescription>Hours</cbc:DocumentDescription>
		<cac:Attachment>
			<cbc:EmbeddedDocumentBinaryObject mimeCode="text/csv" filename="hours.csv">YSxi</cbc:EmbeddedDocumentBinaryObject>
			<cac:ExternalReference>
				<cbc:URI>https://example.com/hours.csv</cbc:URI>
			</cac:ExternalReference>
		</cac:Attachment>
	</cac:AdditionalDocumentReference>
	<cac:AdditionalDocumentReference>
		<cbc:ID schemeID="MG">M-1</cbc:ID>
		<cbc:DocumentTypeCode>130</cbc:DocumentTypeCode>
	</cac:AdditionalDocumentReference>
	<cac:ProjectReference>
		<cbc:ID>P</cbc:ID>
	</cac:ProjectReference>
	<cac:AccountingSupplierParty>
		<cbc:AdditionalAccountID>6b0f7c52-1e9a-5f33-a4d8-72c5e90b1d46</cbc:AdditionalAccountID>
		<cac:Party>
			<cbc:EndpointID schemeID="0088">4000001000005</cbc:EndpointID>
			<cac:PartyIdentification>
				<cbc:ID schemeName="CR">1000001</cbc:ID>
			</cac:PartyIdentification>
			<cac:PartyIdentification>
				<cbc:ID schemeID="0088">4000001000005</cbc:ID>
			</cac:PartyIdentification>
			<cac:PartyName>
				<cbc:Name>Example</cbc:Name>
			</cac:PartyName>
			<cac:PostalAddress>
				<cbc:StreetName>Building 1</cbc:StreetName>
				<cbc:AdditionalStreetName>Way 2</cbc:AdditionalStreetName>
				<cbc:CityName>Muscat</cbc:CityName>
				<cbc:PostalZone>100</cbc:PostalZone>
				<cbc:CountrySubentity>Muscat</cbc:CountrySubentity>
				<cbc:CountrySubentityCode>MO</cbc:CountrySubentityCode>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 3</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:PostalAddress>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>OM1100003554</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyTaxScheme>
				<cbc:CompanyID>E-1</cbc:CompanyID>
				<cac:TaxScheme>
					<cbc:ID>EXC</cbc:ID>
				</cac:TaxScheme>
			</cac:PartyTaxScheme>
			<cac:PartyLegalEntity>
				<cbc:RegistrationName>Example Trading LLC</cbc:RegistrationName>
				<cbc:CompanyID schemeID="0248" schemeAgencyID="TL" schemeAgencyName="Licences">1000001</cbc:CompanyID>
				<cbc:CompanyLegalForm>LLC</cbc:CompanyLegalForm>
			</cac:PartyLegalEntity>
			<cac:Contact>
				<cbc:Name>Accounts</cbc:Name>
				<cbc:Telephone>+968 2400 0101</cbc:Telephone>
				<cbc:ElectronicMail>accounts@example.com</cbc:ElectronicMail>
			</cac:Contact>
			<cac:AgentParty>
				<cac:PartyName>
					<cbc:Name>Model Auctions LLC</cbc:Name>
				</cac:PartyName>
				<cac:PostalAddress>
					<cbc:StreetName>Building 1</cbc:StreetName>
					<cbc:AdditionalStreetName>Way 2</cbc:AdditionalStreetName>
					<cbc:CityName>Nizwa</cbc:CityName>
					<cbc:PostalZone>100</cbc:PostalZone>
					<cac:AddressLine>
						<cbc:Line>P.O. Box 3</cbc:Line>
					</cac:AddressLine>
					<cac:Country>
						<cbc:IdentificationCode>OM</cbc:IdentificationCode>
					</cac:Country>
				</cac:PostalAddress>
				<cac:PartyTaxScheme>
					<cbc:CompanyID>OM1100009036</cbc:CompanyID>
					<cac:TaxScheme>
						<cbc:ID>VAT</cbc:ID>
					</cac:TaxScheme>
				</cac:PartyTaxScheme>
			</cac:AgentParty>
		</cac:Party>
	</cac:AccountingSupplierParty>
	<cac:AccountingCustomerParty>
		<cac:Party>
			<cbc:EndpointID schemeID="0248">997770000095</cbc:EndpointID>
			<cac:PostalAddress>
				<cbc:StreetName>Building 1</cbc:StreetName>
				<cbc:AdditionalStreetName>Way 2</cbc:AdditionalStreetName>
				<cbc:CityName>Sohar</cbc:CityName>
				<cbc:PostalZone>100</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 3</cbc:Line>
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
				<cbc:RegistrationName>Sample Stores SAOC</cbc:RegistrationName>
			</cac:PartyLegalEntity>
		</cac:Party>
	</cac:AccountingCustomerParty>
	<cac:PayeeParty>
		<cac:PartyIdentification>
			<cbc:ID>F-1</cbc:ID>
		</cac:PartyIdentification>
		<cac:PartyName>
			<cbc:Name>Model Factors</cbc:Name>
		</cac:PartyName>
		<cac:PartyLegalEntity>
			<cbc:CompanyID>1000002</cbc:CompanyID>
		</cac:PartyLegalEntity>
	</cac:PayeeParty>
	<cac:TaxRepresentativeParty>
		<cac:PartyName>
			<cbc:Name>Model Tax</cbc:Name>
		</cac:PartyName>
		<cac:PostalAddress>
			<cbc:StreetName>Building 1</cbc:StreetName>
			<cbc:AdditionalStreetName>Way 2</cbc:AdditionalStreetName>
			<cbc:CityName>Sur</cbc:CityName>
			<cbc:PostalZone>100</cbc:PostalZone>
			<cac:AddressLine>
				<cbc:Line>P.O. Box 3</cbc:Line>
			</cac:AddressLine>
			<cac:Country>
				<cbc:IdentificationCode>OM</cbc:IdentificationCode>
			</cac:Country>
		</cac:PostalAddress>
		<cac:PartyTaxScheme>
			<cbc:CompanyID>OM1100009037</cbc:CompanyID>
			<cac:TaxScheme>
				<cbc:ID>VAT</cbc:ID>
			</cac:TaxScheme>
		</cac:PartyTaxScheme>
	</cac:TaxRepresentativeParty>
	<cac:Delivery>
		<cbc:ActualDeliveryDate>2026-09-14</cbc:ActualDeliveryDate>
		<cac:DeliveryLocation>
			<cbc:ID schemeID="0088">4000001000005</cbc:ID>
			<cac:Address>
				<cbc:StreetName>Building 1</cbc:StreetName>
				<cbc:AdditionalStreetName>Way 2</cbc:AdditionalStreetName>
				<cbc:CityName>Ibri</cbc:CityName>
				<cbc:PostalZone>100</cbc:PostalZone>
				<cac:AddressLine>
					<cbc:Line>P.O. Box 3</cbc:Line>
				</cac:AddressLine>
				<cac:Country>
					<cbc:IdentificationCode>OM</cbc:IdentificationCode>
				</cac:Country>
			</cac:Address>
		</cac:DeliveryLocation>
		<cac:DeliveryParty>
			<cac:PartyName>
				<cbc:Name>Store 4</cbc:Name>
			</cac:PartyName>
		</cac:DeliveryParty>
		<cac:DeliveryTerms>
			<cbc:ID schemeID="incoterms">DAP</cbc:ID>
		</cac:DeliveryTerms>
		<cac:Shipment>
			<cbc:ID>DEC-1</cbc:ID>
			<cac:Delivery>
				<cbc:ActualDeliveryDate>2026-09-01</cbc:ActualDeliveryDate>
			</cac:Delivery>
		</cac:Shipment>
	</cac:Delivery>
	<cac:PaymentMeans>
		<cbc:ID>1</cbc:ID>
		<cbc:PaymentMeansCode name="Transfer">30</cbc:PaymentMeansCode>
		<cbc:PaymentID schemeID="RF">RF1</cbc:PaymentID>
		<cac:PayeeFinancialAccount>
			<cbc:ID schemeID="IBAN">OM810180000001299123456</cbc:ID>
			<cbc:Name>Example</cbc:Name>
			<cac:FinancialInstitutionBranch>
				<cbc:ID>EXMPOMRX</cbc:ID>
				<cac:Address>
					<cbc:StreetName>Building 1</cbc:StreetName>
					<cbc:AdditionalStreetName>Way 2</cbc:AdditionalStreetName>
					<cbc:CityName>Muscat</cbc:CityName>
					<cbc:PostalZone>100</cbc:PostalZone>
					<cac:AddressLine>
						<cbc:Line>P.O. Box 3</cbc:Line>
					</cac:AddressLine>
					<cac:Country>
						<cbc:IdentificationCode>OM</cbc:IdentificationCode>
					</cac:Country>
				</cac:Address>
			</cac:FinancialInstitutionBranch>
		</cac:PayeeFinancialAccount>
	</cac:PaymentMeans>
	<cac:PaymentMeans>
		<cbc:PaymentMeansCode>54</cbc:PaymentMeansCode>
		<cac:CardAccount>
			<cbc:PrimaryAccountNumberID>4242</cbc:PrimaryAccountNumberID>
			<cbc:NetworkID>VISA</cbc:NetworkID>
			<cbc:HolderName>Sample Stores</cbc:HolderName>
		</cac:CardAccount>
	</cac:PaymentMeans>
	<cac:PaymentMeans>
		<cbc:PaymentMeansCode>49</cbc:PaymentMeansCode>
		<cac:PaymentMandate>
			<cbc:ID>M</cbc:ID>
			<cac:PayerFinancialAccount>
				<cbc:ID>123</cbc:ID>
			</cac:PayerFinancialAccount>
		</cac:PaymentMandate>
	</cac:PaymentMeans>
	<cac:PaymentTerms>
		<cbc:PaymentMeansID>1</cbc:PaymentMeansID>
		<cbc:Note>30 days</cbc:Note>
		<cbc:Amount currencyID="USD">100.00</cbc:Amount>
		<cbc:InstallmentDueDate>2026-10-15</cbc:InstallmentDueDate>
	</cac:PaymentTerms>
	<cac:PrepaidPayment>
		<cbc:ID>PAY-1</cbc:ID>
		<cbc:PaidAmount currencyID="USD">21.00</cbc:PaidAmount>
		<cbc:ReceivedDate>2026-07-03</cbc:ReceivedDate>
		<cbc:InstructionID>I-1</cbc:InstructionID>
	</cac:PrepaidPayment>
	<cac:AllowanceCharge>
		<cbc:ChargeIndicator>false</cbc:ChargeIndicator>
		<cbc:AllowanceChargeReasonCode>95</cbc:AllowanceChargeReasonCode>
		<cbc:AllowanceChargeReason>Volume</cbc:AllowanceChargeReason>
		<cbc:MultiplierFactorNumeric>5</cbc:MultiplierFactorNumeric>
		<cbc:Amount currencyID="USD">5.00</cbc:Amount>
		<cbc:BaseAmount currencyID="USD">100.00</cbc:BaseAmount>
		<cac:TaxCategory>
			<cbc:ID>S</cbc:ID>
			<cbc:Percent>5</cbc:Percent>
			<cac:TaxScheme>
				<cbc:ID>VAT</cbc:ID>
			</cac:TaxScheme>
		</cac:TaxCategory>
	</cac:AllowanceCharge>
	<cac:AllowanceCharge>
		<cbc:ChargeIndicator>true</cbc:ChargeIndicator>
		<cbc:AllowanceChargeReasonCode>FC</cbc:AllowanceChargeReasonCode>
		<cbc:Amount currencyID="USD">7.50</cbc:Amount>
		<cac:TaxCategory>
			<cbc:ID>Z</cbc:ID>
			<cbc:Percent>0</cbc:Percent>
			<cbc:TaxExemptionReasonCode>VATZR-OM-04</cbc:TaxExemptionReasonCode>
			<cbc:TaxExemptionReason>Freight</cbc:TaxExemptionReason>
			<cac:TaxScheme>
				<cbc:ID>VAT</cbc:ID>
			</cac:TaxScheme>
		</cac:TaxCategory>
	</cac:AllowanceCharge>
	<cac:TaxExchangeRate>
		<cbc:SourceCurrencyCode>USD</cbc:SourceCurrencyCode>
		<cbc:TargetCurrencyCode>OMR</cbc:TargetCurrencyCode>
		<cbc:CalculationRate>0.3845</cbc:CalculationRate>
	</cac:TaxExchangeRate>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="USD">6.33</cbc:TaxAmount>
		<cbc:TaxIncludedIndicator>false</cbc:TaxIncludedIndicator>
	</cac:TaxTotal>
	<cac:TaxTotal>
		<cbc:TaxAmount currencyID="OMR">2.44</cbc:TaxAmount>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">48.68</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">2.44</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">19.23</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>E</cbc:ID>
				<cbc:TaxExemptionReasonCode>VATEX-OM-02</cbc:TaxExemptionReasonCode>
				<cbc:TaxExemptionReason>Education</cbc:TaxExemptionReason>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
		<cac:TaxSubtotal>
			<cbc:TaxableAmount currencyID="OMR">2.88</cbc:TaxableAmount>
			<cbc:TaxAmount currencyID="OMR">0.00</cbc:TaxAmount>
			<cac:TaxCategory>
				<cbc:ID>Z</cbc:ID>
				<cbc:Percent>0</cbc:Percent>
				<cbc:TaxExemptionReasonCode>VATZR-OM-04</cbc:TaxExemptionReasonCode>
				<cbc:TaxExemptionReason>Freight</cbc:TaxExemptionReason>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:TaxCategory>
		</cac:TaxSubtotal>
	</cac:TaxTotal>
	<cac:LegalMonetaryTotal>
		<cbc:LineExtensionAmount currencyID="USD">181.60</cbc:LineExtensionAmount>
		<cbc:TaxExclusiveAmount currencyID="USD">184.10</cbc:TaxExclusiveAmount>
		<cbc:TaxInclusiveAmount currencyID="USD">190.43</cbc:TaxInclusiveAmount>
		<cbc:AllowanceTotalAmount currencyID="USD">5.00</cbc:AllowanceTotalAmount>
		<cbc:ChargeTotalAmount currencyID="USD">7.50</cbc:ChargeTotalAmount>
		<cbc:PrepaidAmount currencyID="USD">21.00</cbc:PrepaidAmount>
		<cbc:PayableRoundingAmount currencyID="USD">-0.02</cbc:PayableRoundingAmount>
		<cbc:PayableAmount currencyID="USD">169.41</cbc:PayableAmount>
	</cac:LegalMonetaryTotal>
	<cac:InvoiceLine>
		<cbc:ID>A</cbc:ID>
		<cbc:Note>Chilled</cbc:Note>
		<cbc:InvoicedQuantity unitCode="KGM">120</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="USD">131.601</cbc:LineExtensionAmount>
		<cbc:AccountingCost>4210</cbc:AccountingCost>
		<cac:InvoicePeriod>
			<cbc:StartDate>2026-08-02</cbc:StartDate>
			<cbc:EndDate>2026-08-03</cbc:EndDate>
		</cac:InvoicePeriod>
		<cac:OrderLineReference>
			<cbc:LineID>1</cbc:LineID>
			<cac:OrderReference>
				<cbc:ID>PO</cbc:ID>
			</cac:OrderReference>
		</cac:OrderLineReference>
		<cac:DespatchLineReference>
			<cbc:LineID>2</cbc:LineID>
			<cac:DocumentReference>
				<cbc:ID>DN</cbc:ID>
			</cac:DocumentReference>
		</cac:DespatchLineReference>
		<cac:DocumentReference>
			<cbc:ID schemeID="ABZ">LOT-1</cbc:ID>
			<cbc:DocumentTypeCode>130</cbc:DocumentTypeCode>
		</cac:DocumentReference>
		<cac:AllowanceCharge>
			<cbc:ChargeIndicator>false</cbc:ChargeIndicator>
			<cbc:AllowanceChargeReasonCode>95</cbc:AllowanceChargeReasonCode>
			<cbc:MultiplierFactorNumeric>10</cbc:MultiplierFactorNumeric>
			<cbc:Amount currencyID="USD">14.400</cbc:Amount>
			<cbc:BaseAmount currencyID="USD">144.000</cbc:BaseAmount>
		</cac:AllowanceCharge>
		<cac:AllowanceCharge>
			<cbc:ChargeIndicator>true</cbc:ChargeIndicator>
			<cbc:AllowanceChargeReasonCode>PC</cbc:AllowanceChargeReasonCode>
			<cbc:Amount currencyID="USD">2.000</cbc:Amount>
		</cac:AllowanceCharge>
		<cac:Item>
			<cbc:Description>Khalas</cbc:Description>
			<cbc:Name>Fresh dates</cbc:Name>
			<cac:BuyersItemIdentification>
				<cbc:ID>B1</cbc:ID>
			</cac:BuyersItemIdentification>
			<cac:SellersItemIdentification>
				<cbc:ID>S1</cbc:ID>
			</cac:SellersItemIdentification>
			<cac:StandardItemIdentification>
				<cbc:ID schemeID="0160">4000001000005</cbc:ID>
			</cac:StandardItemIdentification>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">012201</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">00000000</cbc:ID>
				<cbc:DocumentTypeCode>G</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:OriginCountry>
				<cbc:IdentificationCode>OM</cbc:IdentificationCode>
			</cac:OriginCountry>
			<cac:CommodityClassification>
				<cbc:ItemClassificationCode listID="HS" listVersionID="2026">080410100000</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:CommodityClassification>
				<cbc:NatureCode>G</cbc:NatureCode>
				<cbc:ItemClassificationCode listID="MP" listVersionID="26">50301500</cbc:ItemClassificationCode>
			</cac:CommodityClassification>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>S</cbc:ID>
				<cbc:Percent>5</cbc:Percent>
				<cbc:PerUnitAmount currencyID="USD">1.000</cbc:PerUnitAmount>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
			<cac:AdditionalItemProperty>
				<cbc:Name>Grade</cbc:Name>
				<cbc:NameCode>1</cbc:NameCode>
				<cbc:Value>A</cbc:Value>
			</cac:AdditionalItemProperty>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="USD">14.400</cbc:PriceAmount>
			<cbc:BaseQuantity unitCode="KGM">12</cbc:BaseQuantity>
			<cac:AllowanceCharge>
				<cbc:ChargeIndicator>false</cbc:ChargeIndicator>
				<cbc:Amount currencyID="USD">0.600</cbc:Amount>
				<cbc:BaseAmount currencyID="USD">15.000</cbc:BaseAmount>
			</cac:AllowanceCharge>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="USD">138.181</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="USD">6.580</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
	<cac:InvoiceLine>
		<cbc:ID>2</cbc:ID>
		<cbc:InvoicedQuantity unitCode="H87">1</cbc:InvoicedQuantity>
		<cbc:LineExtensionAmount currencyID="USD">50.000</cbc:LineExtensionAmount>
		<cac:Item>
			<cbc:Name>Tuition</cbc:Name>
			<cac:AdditionalItemIdentification>
				<cbc:ID schemeName="CC">702001</cbc:ID>
			</cac:AdditionalItemIdentification>
			<cac:ItemSpecificationDocumentReference>
				<cbc:ID schemeName="MP">86000000</cbc:ID>
				<cbc:DocumentTypeCode>S</cbc:DocumentTypeCode>
			</cac:ItemSpecificationDocumentReference>
			<cac:ClassifiedTaxCategory>
				<cbc:ID>E</cbc:ID>
				<cbc:TaxExemptionReasonCode>VATEX-OM-02</cbc:TaxExemptionReasonCode>
				<cbc:TaxExemptionReason>Education</cbc:TaxExemptionReason>
				<cac:TaxScheme>
					<cbc:ID>VAT</cbc:ID>
				</cac:TaxScheme>
			</cac:ClassifiedTaxCategory>
			<cac:AdditionalItemProperty>
				<cbc:Name>Profit margin reason</cbc:Name>
				<cbc:NameCode>VATPM-OM-01</cbc:NameCode>
				<cbc:Value>VATPM-OM-01</cbc:Value>
			</cac:AdditionalItemProperty>
		</cac:Item>
		<cac:Price>
			<cbc:PriceAmount currencyID="USD">50.000</cbc:PriceAmount>
		</cac:Price>
		<cac:ItemPriceExtension>
			<cbc:Amount currencyID="USD">50.000</cbc:Amount>
			<cac:TaxTotal>
				<cbc:TaxAmount currencyID="USD">0.000</cbc:TaxAmount>
			</cac:TaxTotal>
		</cac:ItemPriceExtension>
	</cac:InvoiceLine>
</Invoice>
