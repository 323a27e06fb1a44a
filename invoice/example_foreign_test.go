package invoice_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/ubl"
)

// saudiInvoiceXML bills 10 hours at SAR 200. SAR 800 of that was paid in advance.
const saudiInvoiceXML = `<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
  xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
  xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:ID>4410</cbc:ID>
  <cbc:IssueDate>2026-09-10</cbc:IssueDate>
  <cbc:InvoiceTypeCode>388</cbc:InvoiceTypeCode>
  <cbc:DocumentCurrencyCode>SAR</cbc:DocumentCurrencyCode>` + saudiPartiesXML + `
  <cac:LegalMonetaryTotal>
    <cbc:PrepaidAmount currencyID="SAR">800</cbc:PrepaidAmount>
    <cbc:PayableAmount currencyID="SAR">1200</cbc:PayableAmount>
  </cac:LegalMonetaryTotal>
  <cac:InvoiceLine>
    <cbc:ID>1</cbc:ID>
    <cbc:InvoicedQuantity unitCode="HUR">10</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount currencyID="SAR">2000</cbc:LineExtensionAmount>
    <cac:Item><cbc:Name>Design review</cbc:Name></cac:Item>
    <cac:Price><cbc:PriceAmount currencyID="SAR">200</cbc:PriceAmount></cac:Price>
  </cac:InvoiceLine>
</Invoice>`

// saudiCreditNoteXML gives 2 of those hours back.
const saudiCreditNoteXML = `<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
  xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
  xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:ID>4433</cbc:ID>
  <cbc:IssueDate>2026-09-14</cbc:IssueDate>
  <cbc:InvoiceTypeCode>381</cbc:InvoiceTypeCode>
  <cbc:DocumentCurrencyCode>SAR</cbc:DocumentCurrencyCode>
  <cac:BillingReference><cac:InvoiceDocumentReference>
    <cbc:ID>Invoice Number: 4410; Invoice Issue Date: 2026-09-10</cbc:ID>
  </cac:InvoiceDocumentReference></cac:BillingReference>` + saudiPartiesXML + `
  <cac:LegalMonetaryTotal><cbc:PayableAmount currencyID="SAR">400</cbc:PayableAmount></cac:LegalMonetaryTotal>
  <cac:InvoiceLine>
    <cbc:ID>1</cbc:ID>
    <cbc:InvoicedQuantity unitCode="HUR">2</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount currencyID="SAR">400</cbc:LineExtensionAmount>
    <cac:Item><cbc:Name>Design review</cbc:Name></cac:Item>
    <cac:Price><cbc:PriceAmount currencyID="SAR">200</cbc:PriceAmount></cac:Price>
  </cac:InvoiceLine>
</Invoice>`

const saudiPartiesXML = `
  <cac:AccountingSupplierParty><cac:Party>
    <cac:PostalAddress>
      <cbc:StreetName>Palm Street</cbc:StreetName>
      <cbc:BuildingNumber>4100</cbc:BuildingNumber>
      <cbc:CitySubdivisionName>Al Noor</cbc:CitySubdivisionName>
      <cbc:CityName>Jubail</cbc:CityName>
      <cbc:PostalZone>35514</cbc:PostalZone>
      <cac:Country><cbc:IdentificationCode>SA</cbc:IdentificationCode></cac:Country>
    </cac:PostalAddress>
    <cac:PartyTaxScheme><cbc:CompanyID>310000000000003</cbc:CompanyID><cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme></cac:PartyTaxScheme>
    <cac:PartyLegalEntity><cbc:RegistrationName>Example Engineering Co.</cbc:RegistrationName></cac:PartyLegalEntity>
    <cac:Contact><cbc:Telephone>+966 13 000 0000</cbc:Telephone></cac:Contact>
  </cac:Party></cac:AccountingSupplierParty>
  <cac:AccountingCustomerParty/>`

func ExampleFromForeign() {
	// The supplier bills SAR 2,000, and states SAR 800 as paid in advance.
	source, err := ubl.Read(strings.NewReader(saudiInvoiceXML))
	if err != nil {
		log.Fatal(err)
	}
	draft, err := invoice.FromForeign(source)
	if err != nil {
		log.Fatal(err)
	}
	// Add what only the importer knows.
	draft = draft.ImportOfServices().
		Number("RCM-2026-0012").
		IssuedAt(invoicetest.Now()).
		Buyer(invoicetest.Buyer()).
		ExchangeRate(decimal.RequireFromString("0.1025"))

	// The advance is stated with Oman's VAT: 800 and 5% are 840. Without this, Build raises a doubt.
	inv, err := draft.AddPrepayment(invoice.Prepayment{
		Invoice: invoice.Reference{Number: "RCM-2026-0007", UUID: invoice.LegacyUUID},
		Amount:  decimal.NewFromInt(840),
	}).Build()
	if err != nil {
		log.Fatal(err)
	}
	totals := inv.Totals()
	fmt.Println(inv.Seller().Name)
	fmt.Println("net:", totals.Net, "VAT:", totals.VAT, "to transfer:", totals.Transfer)
	// Output:
	// Example Engineering Co.
	// net: 2000 VAT: 100 to transfer: 1200
}

func ExampleCreditFromForeign() {
	// A program would read the import invoice from its own storage, with invoice.Read.
	original := importInvoiceOfTenHours()

	// The supplier's credit note gives 2 of the 10 hours back.
	source, err := ubl.Read(strings.NewReader(saudiCreditNoteXML))
	if err != nil {
		log.Fatal(err)
	}
	draft, err := invoice.CreditFromForeign(source, original, codelists.CorrectionReturn)
	if err != nil {
		log.Fatal(err)
	}
	note, err := draft.Number("RCM-CN-2026-0003").IssuedAt(invoicetest.Now()).Build()
	if err != nil {
		log.Fatal(err)
	}
	left, err := original.LeftToCredit(note)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("VAT given back:", note.Totals().VAT, "from the supplier:", note.Totals().Transfer)
	fmt.Println("hours left:", left.Lines[0].Quantity)
	// Output:
	// VAT given back: 20 from the supplier: 400
	// hours left: 8
}

// importInvoiceOfTenHours builds the invoice of the example for FromForeign.
func importInvoiceOfTenHours() *invoice.Invoice {
	source, err := ubl.Read(strings.NewReader(saudiInvoiceXML))
	if err != nil {
		log.Fatal(err)
	}
	draft, err := invoice.FromForeign(source)
	if err != nil {
		log.Fatal(err)
	}
	advance := invoice.Prepayment{Invoice: invoice.Reference{Number: "RCM-2026-0007", UUID: invoice.LegacyUUID}, Amount: decimal.NewFromInt(840)}
	inv, err := draft.ImportOfServices().Number("RCM-2026-0012").IssuedAt(invoicetest.Now()).
		Buyer(invoicetest.Buyer()).ExchangeRate(decimal.RequireFromString("0.1025")).AddPrepayment(advance).Build()
	if err != nil {
		log.Fatal(err)
	}
	return inv
}
