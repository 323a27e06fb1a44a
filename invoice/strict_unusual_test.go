package invoice_test

import (
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/txtype"
)

// The fixtures are issued on 15 September 2026, and 26.25 is payable.
func TestStrictAcceptsLegitimateInvoices(t *testing.T) {
	ok, of, goods, service := invoicetest.Invoice(), invoicetest.For, invoicetest.Goods(), invoicetest.Service()
	seller, buyer, earlier := invoicetest.Seller(), invoicetest.Buyer(), invoicetest.Preceding()
	day := func(month time.Month, day int) invoice.Date { return invoice.NewDate(2026, month, day) }
	terms := func(note, amount string) invoice.Terms {
		return invoice.Terms{Note: note, Amount: decimal.NewNullDecimal(d(amount))}
	}
	abroad, mainland := invoicetest.Address(), invoicetest.Address()
	abroad.Country, mainland.Zone = "AE", codelists.ZoneMainland
	random := invoice.Reference{Number: "OLD-7", IssueDate: earlier.IssueDate, UUID: "3f0c2a9e-6d1b-4c47-9a52-8e4b7d10c6f3"}
	exported := invoice.ZeroRated(codelists.ZeroDirectExport)
	for name, b := range map[string]*invoice.Builder{
		"rent that was due before its invoice": of(txtype.ContinuousSupply).DueDate(day(9, 1)),
		"a card at a separate terminal":        of(txtype.Simplified).AddPayment(invoice.Payment{Means: "48"}),
		"a credit note in a series of its own": invoicetest.CreditNote().Number(earlier.Number),
		"an original with a UUID of version 4": ok.CreditNote().Corrects(random, codelists.CorrectionReturn),
		"a recharge within a VAT group":        header().Buyer(buyer.VATIN("OM1100003554")).AddLine(service.VAT(invoice.OutOfScope())),
		"an Incoterm in small letters":         of(txtype.Export).Customs(invoice.Customs{Incoterm: "fob"}),
		"an invoice in AED":                    ok.Currency("AED").ExchangeRate(d("0.1047")),

		"a recharge between two branches":         header().Buyer(seller).AddLine(service.VAT(invoice.OutOfScope())),
		"a transfer to an account that is known":  ok.AddPayment(invoice.Payment{Means: "30"}),
		"a card with its first six digits":        ok.AddPayment(invoice.Payment{Means: "48", Card: invoice.Card{Number: "424242******4242", Network: "VISA"}}),
		"an instalment that is overdue":           ok.AddTerms(invoice.Terms{Note: "On order", DueDate: day(8, 1)}),
		"less for paying early":                   ok.AddTerms(terms("In 10 days", "25.70")).AddTerms(terms("In 30 days", "26.25")),
		"a ticket for a later flight":             ok.AddDocument(invoice.Document{ID: "WY-901", IssueDate: day(12, 1)}),
		"a title deed of 1965":                    ok.AddDocument(invoice.Document{ID: "Deed 12", IssueDate: invoice.NewDate(1965, 3, 1)}),
		"a lease of 99 years":                     ok.Period(day(9, 1), invoice.NewDate(2125, 8, 31)),
		"a head office that receives the invoice": ok.Buyer(buyer.Endpoint("0248", "OM1100009036")),
		"a seller abroad with its own VAT number": ok.Seller(seller.Address(abroad)),
		"an agent in the seller's VAT group":      ok.ThirdParty(seller.Name("Example Services LLC")),
		"an export handed over at the port":       of(txtype.Export).Delivery(invoice.Delivery{Address: invoicetest.Address()}).Customs(invoice.Customs{Incoterm: "FOB"}),
		"an export with a taxed local service":    of(txtype.Export).AddLine(service),
		"a local sale with one exported line":     ok.AddLine(goods.VAT(exported)),
		"parts with an exported repair":           of(txtype.Export).AddLine(service.VAT(invoice.ZeroRated(codelists.ZeroServiceExport)), goods.VAT(invoice.ZeroRated(codelists.ZeroServiceExport))),
		"goods bought at sea from an Omani firm":  of(txtype.ImportOfGoods).EditSeller(func(p invoice.Party) invoice.Party { return p.Address(mainland) }),
		"an import invoiced before clearance":     of(txtype.ImportOfGoods).IssuedAt(invoicetest.Now().AddDate(0, 0, -6)),
		"a reference to a paper invoice":          ok.AddPreceding(invoice.Reference{Number: "1987"}),
		"an advance in a series of its own":       ok.Number(earlier.Number).AddPrepayment(invoice.Prepayment{Invoice: earlier, Amount: d("1")}),
		"an advance from another system":          ok.AddPrepayment(invoice.Prepayment{Invoice: random, Amount: d("1")}),
		"an advance that is invoiced late":        of(txtype.Prepayment).TaxPointDate(day(7, 1)),
		"goods on approval, accepted later":       ok.Delivery(invoice.Delivery{Date: day(7, 1)}).TaxPointDate(day(9, 10)),
		"a currency that has left its band":       ok.Currency("PKR").ExchangeRate(d("0.0005")),
		"free samples":                            header().AddLine(line("5", "0")),
		"a part number like a short number":       ok.AddLine(service.ItemIDs(invoice.ItemIDs{Seller: "2.2E+10"})),
	} {
		_, err := b.Strict().Build()
		assert.NoError(t, err, name)
	}
}

func TestLateCountsFromTheEarliestTaxPoint(t *testing.T) {
	july, september := invoice.NewDate(2026, 7, 1), invoice.NewDate(2026, 9, 10)
	for name, b := range map[string]*invoice.Builder{
		"delivered first": invoicetest.Invoice().Delivery(invoice.Delivery{Date: july}).TaxPointDate(september),
		"paid first":      invoicetest.Invoice().Delivery(invoice.Delivery{Date: september}).TaxPointDate(july),
		"an advance":      invoicetest.PrepaymentInvoice().TaxPointDate(july),
	} {
		doubts := invoicetest.Build(t, b.Strict()).Findings().Doubts()
		if assert.Equal(t, []string{"PINTOM-DOUBT-LATE IssuedAt"}, where(doubts), name) {
			assert.Equal(t, "2026-07-16", doubts[0].Expected, name)
		}
	}
}
