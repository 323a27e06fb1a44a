package invoice_test

import (
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// assertNoiseIsMended checks that a number with noise gives the document of the clean one, and one advice on the field.
func assertNoiseIsMended(t *testing.T, field string, with func(decimal.Decimal) *invoice.Builder) {
	t.Helper()
	clean := invoicetest.Build(t, with(d("0.3")))
	for _, noisy := range []string{"0.30000000000000004", "0.29999999999999993"} {
		mended := invoicetest.Build(t, with(d(noisy)))
		assert.Equal(t, string(xmlOf(t, clean)), string(xmlOf(t, mended)), field)
		require.Len(t, mended.Findings(), len(clean.Findings())+1, field)
		f := mended.Findings()[0]
		assert.Equal(t, []string{rules.RuleAdjusted, field, noisy, "0.3"}, []string{f.Rule, f.Field, f.Found, f.Expected})
	}
}

func TestFloatNoiseIsMendedInEveryNumber(t *testing.T) {
	ok, item := invoicetest.Invoice(), invoicetest.Service()
	freight := invoice.Charge(codelists.ChargeFreight)
	type number = decimal.Decimal
	for field, with := range map[string]func(number) invoice.Line{
		"Quantity":              func(n number) invoice.Line { return item.Quantity(n, codelists.UnitHour) },
		"Price":                 item.Price,
		"PricePer":              func(n number) invoice.Line { return item.PricePer(d("9"), n) },
		"PriceDiscount":         item.PriceDiscount,
		"Allowances[0].Amount":  func(n number) invoice.Line { return item.Adjust(invoice.Discount().Amount(n)) },
		"Allowances[0].Percent": func(n number) invoice.Line { return item.Adjust(invoice.Discount().Percent(n)) },
		"Charges[0].Base":       func(n number) invoice.Line { return item.Adjust(freight.Percent(d("10")).Base(n)) },
		"VAT.PerUnit":           func(n number) invoice.Line { return item.VAT(invoice.StandardRated().PerUnit(n)) },
	} {
		assertNoiseIsMended(t, "Lines[1]."+field, func(n number) *invoice.Builder { return ok.AddLine(with(n)) })
	}
	for field, with := range map[string]func(number) *invoice.Builder{
		"ExchangeRate":         ok.Currency("EUR").ExchangeRate,
		"Rounding":             ok.Rounding,
		"Allowances[0].Amount": func(n number) *invoice.Builder { return ok.Adjust(invoice.Discount().Amount(n)) },
		"Charges[0].Percent":   func(n number) *invoice.Builder { return ok.Adjust(freight.Percent(n)) },
		"SetOffs[0].Amount":    func(n number) *invoice.Builder { return ok.AddSetOff(invoice.SetOff{Name: "Feed", Amount: n}) },
		"Retentions[0].Amount": func(n number) *invoice.Builder { return ok.AddRetention(invoice.Retention{Amount: n}) },
		"Terms[0].Amount": func(n number) *invoice.Builder {
			return ok.AddTerms(invoice.Terms{Note: "Deposit", Amount: decimal.NewNullDecimal(n)})
		},
		"Prepayments[0].Amount": func(n number) *invoice.Builder {
			return ok.AddPrepayment(invoice.Prepayment{Invoice: invoicetest.Preceding(), Amount: n})
		},
		"Lines[0].SaleValue": func(n number) *invoice.Builder {
			return invoicetest.For(txtype.ProfitMargin).EditLines(func(_ int, l invoice.Line) invoice.Line { return l.Price(d("0.1")).SaleValue(n) })
		},
	} {
		assertNoiseIsMended(t, field, with)
	}
}

func TestFloatNoiseIsMendedOnANote(t *testing.T) {
	sale := invoicetest.Build(t, invoicetest.Invoice())
	credit := func(p invoice.Portion) *invoice.Builder {
		return readyNote(invoice.CreditFor(sale, codelists.CorrectionOther, p))
	}
	for _, onLine := range []func(string, decimal.Decimal) invoice.Portion{invoice.PartOfLine, invoice.PerUnit, invoice.AmountOnLine} {
		assertNoiseIsMended(t, "Portions[0]", func(n decimal.Decimal) *invoice.Builder { return credit(onLine("1", n)) })
	}
	for _, onInvoice := range []func(decimal.Decimal) invoice.Portion{invoice.AmountOnInvoice, invoice.PercentOfInvoice} {
		assertNoiseIsMended(t, "Portions[0]", func(n decimal.Decimal) *invoice.Builder { return credit(onInvoice(n)) })
	}
	assertNoiseIsMended(t, "Lines[0].Quantity", func(n decimal.Decimal) *invoice.Builder {
		return credit(invoice.WholeLine("1")).EditLines(func(_ int, l invoice.Line) invoice.Line { return l.Quantity(n, codelists.UnitKilogram) })
	})
	all := invoicetest.Build(t, credit(invoice.PartOfLine("1", d("10.000000000000002"))))
	assert.Equal(t, sale.Totals().Payable, all.Totals().Payable)
}

func TestAQuantityThatWasSoldWithNoiseComesBackWhole(t *testing.T) {
	const noisy = "9.999999999999998"
	document := strings.Replace(string(invoicetest.XML(t, invoicetest.Invoice())), ">10</cbc:InvoicedQuantity>", ">"+noisy+"</cbc:InvoicedQuantity>", 1)
	sale := read(t, []byte(document))
	for _, portion := range []invoice.Portion{invoice.WholeLine("1"), invoice.PartOfLine("1", d(noisy))} {
		note := invoicetest.Build(t, readyNote(invoice.CreditFor(sale, codelists.CorrectionReturn, portion)))
		assert.Equal(t, noisy+" 26.25", note.Totals().Lines[0].Quantity.String()+" "+note.Totals().Payable.String())
	}
}

func TestASpreadsheetsNumberIsNamed(t *testing.T) {
	const lost = "8.04101E+10"
	ok, goods, buyer := invoicetest.Invoice(), invoicetest.Service(), invoicetest.Buyer()
	address := invoicetest.Address()
	address.PostalCode = lost
	for field, b := range map[string]*invoice.Builder{
		"Lines[1].HSCode":      ok.AddLine(invoicetest.Goods().HSCode(lost)),
		"Lines[1].ISIC":        ok.AddLine(goods.ISIC(lost)),
		"Lines[1].ServiceType": ok.AddLine(goods.ServiceType(lost)),
		"Buyer.VATIN":          ok.Buyer(buyer.VATIN(lost)),
		"Buyer.Endpoint":       ok.Buyer(buyer.Endpoint("0088", lost)),
	} {
		findings := refusal(t, b)
		require.Len(t, findings, 1, field)
		assert.Equal(t, []string{field, "wrong-form", lost}, []string{findings[0].Field, string(findings[0].Kind), findings[0].Found})
		assert.Contains(t, findings[0].Message, "spreadsheet")
	}
	for field, b := range map[string]*invoice.Builder{
		"Number":                     ok.Number(lost),
		"Buyer.Phone":                ok.Buyer(buyer.Phone(lost)),
		"Buyer.Identifiers[0].Value": ok.Buyer(buyer.ID("CR", lost)),
		"Buyer.Address.PostalCode":   ok.Buyer(buyer.Address(address)),
		"References.Order":           ok.References(invoice.References{Order: lost}),
		"Payments[0].Account.Number": ok.AddPayment(invoice.Payment{Means: "30", Account: invoice.Account{Number: strings.ToLower(lost)}}),
		"Lines[1].ItemIDs.Standard":  ok.AddLine(goods.ItemIDs(invoice.ItemIDs{Standard: lost, StandardScheme: "0160"})),
	} {
		assert.Equal(t, []string{"PINTOM-DOUBT-SPREADSHEET " + field}, where(invoicetest.Build(t, b.Strict()).Findings()))
	}
	free := ok.Note(lost).AddLine(goods.Name(lost).ItemIDs(invoice.ItemIDs{Seller: "1E10"}))
	assert.Empty(t, invoicetest.Build(t, free).Findings())
}
