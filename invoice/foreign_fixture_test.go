package invoice_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/ubl"
)

// A bill is a supplier's document without tax, whose totals follow from its lines.
type bill struct {
	creditNote          bool
	number, corrects    string
	lines               []billLine
	allowances, charges []string
	edits               []string // pairs of old and new text
}

// A billLine comes to quantity times price less its allowance, unless it has a net amount.
type billLine struct{ name, quantity, price, allowance, net, item string }

func billed(name, quantity, price string) billLine {
	return billLine{name: name, quantity: quantity, price: price}
}

func billOf(lines ...billLine) bill { return bill{number: "R-100", lines: lines} }

func noteOf(number string, lines ...billLine) bill {
	return bill{creditNote: true, number: number, corrects: "R-100", lines: lines}
}

func (b bill) edited(pairs ...string) bill { b.edits = pairs; return b }

func billAdjustment(charge bool, amount string) string {
	code := "95"
	if charge {
		code = "FC"
	}
	return fmt.Sprintf(`<cac:AllowanceCharge><cbc:ChargeIndicator>%t</cbc:ChargeIndicator><cbc:AllowanceChargeReasonCode>%s</cbc:AllowanceChargeReasonCode>
<cbc:Amount currencyID="EUR">%s</cbc:Amount></cac:AllowanceCharge>`, charge, code, amount)
}

const billForm = `<{Kind} xmlns="urn:oasis:names:specification:ubl:schema:xsd:{Kind}-2"
xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
<cbc:CustomizationID>urn:peppol:pint:billing-1@eu-1</cbc:CustomizationID><cbc:ID>%s</cbc:ID><cbc:IssueDate>2026-08-20</cbc:IssueDate>
<cbc:{Kind}TypeCode>{Code}</cbc:{Kind}TypeCode><!--notes--><cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode><!--references-->%s<!--despatch-->
<cac:AccountingSupplierParty><cac:Party><!--ids--><cac:PostalAddress><cac:Country><cbc:IdentificationCode>DE</cbc:IdentificationCode></cac:Country></cac:PostalAddress>
<cac:PartyTaxScheme><cbc:CompanyID>DE000000017</cbc:CompanyID><cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme></cac:PartyTaxScheme>
<cac:PartyLegalEntity><cbc:RegistrationName>Beispiel Pumpen GmbH</cbc:RegistrationName></cac:PartyLegalEntity></cac:Party></cac:AccountingSupplierParty>
<cac:AccountingCustomerParty/><!--payment-->%s
<cac:LegalMonetaryTotal><cbc:TaxExclusiveAmount currencyID="EUR">%[4]s</cbc:TaxExclusiveAmount><cbc:PayableAmount currencyID="EUR">%[4]s</cbc:PayableAmount></cac:LegalMonetaryTotal>
%s</{Kind}>`

const billLineForm = `<cac:{Kind}Line><cbc:ID>%d</cbc:ID><cbc:{Quantity} unitCode="H87">%s</cbc:{Quantity}><cbc:LineExtensionAmount currencyID="EUR">%s</cbc:LineExtensionAmount>
<!--line-->%s<cac:Item><cbc:Name>%s</cbc:Name>%s</cac:Item><cac:Price><cbc:PriceAmount currencyID="EUR">%s</cbc:PriceAmount><!--price--></cac:Price></cac:{Kind}Line>`

func (b bill) document(t *testing.T) *ubl.Document {
	t.Helper()
	var total decimal.Decimal
	var lines, adjustments, preceding string
	for i, l := range b.lines {
		net, allowance := d(l.quantity).Mul(d(l.price)), ""
		if l.allowance != "" {
			net, allowance = net.Sub(d(l.allowance)), billAdjustment(false, l.allowance)
		}
		net = d(cmp.Or(l.net, net.String()))
		total = total.Add(net)
		lines += fmt.Sprintf(billLineForm, i+1, l.quantity, net, allowance, l.name, l.item, l.price)
	}
	for _, amount := range b.allowances {
		total, adjustments = total.Sub(d(amount)), adjustments+billAdjustment(false, amount)
	}
	for _, amount := range b.charges {
		total, adjustments = total.Add(d(amount)), adjustments+billAdjustment(true, amount)
	}
	if b.corrects != "" {
		preceding = "<cac:BillingReference><cac:InvoiceDocumentReference><cbc:ID>" + b.corrects + "</cbc:ID></cac:InvoiceDocumentReference></cac:BillingReference>"
	}
	kind := strings.NewReplacer("{Kind}", "Invoice", "{Code}", "380", "{Quantity}", "InvoicedQuantity")
	if b.creditNote {
		kind = strings.NewReplacer("{Kind}", "CreditNote", "{Code}", "381", "{Quantity}", "CreditedQuantity")
	}
	text := kind.Replace(fmt.Sprintf(billForm, b.number, preceding, adjustments, total, lines))
	source, err := ubl.Read(strings.NewReader(strings.NewReplacer(b.edits...).Replace(text)))
	require.NoError(t, err)
	return source
}

func (b bill) draft(t *testing.T) *invoice.Builder {
	t.Helper()
	draft, err := invoice.FromForeign(b.document(t))
	require.NoError(t, err)
	return draft
}

// imported builds the bill as an import of goods, with the lines at these places zero-rated.
func (b bill) imported(t *testing.T, zeroRated ...int) *invoice.Invoice {
	t.Helper()
	return invoicetest.Build(t, asImport(b.draft(t)).EditLines(func(i int, l invoice.Line) invoice.Line {
		for _, place := range zeroRated {
			if i == place {
				return l.VAT(invoice.ZeroRated("VATZR-OM-01")).Origin("DE")
			}
		}
		return l
	}))
}

func (b bill) credit(t *testing.T, original *invoice.Invoice, earlier ...*invoice.Invoice) *invoice.Builder {
	t.Helper()
	draft, err := invoice.CreditFromForeign(b.document(t), original, codelists.CorrectionOther)
	require.NoError(t, err)
	return draft.Number("CN-" + b.number).IssuedAt(invoicetest.Now()).AfterCredits(earlier...)
}

// netAndVAT is a document's two main amounts, as one string to compare.
func netAndVAT(inv *invoice.Invoice) string {
	return inv.Totals().Net.String() + " + " + inv.Totals().VAT.String()
}
