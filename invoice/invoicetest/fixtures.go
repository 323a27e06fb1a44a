// Package invoicetest has fixtures for testing code that writes or receives
// Oman e-invoices: valid builders to change in one line, a seeded generator,
// documents that break a given rule, and assertions.
//
// All parties are invented. Every builder has a fixed clock, so its bytes are
// the same on every run.
//
// The fixtures are test data, and no guide to what is taxed: [Goods] charges 5%
// on dates, which Oman zero-rates. Do not copy their VAT into a real invoice.
package invoicetest

import (
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

// Now is the fixtures' clock and time of issue: 15 September 2026, 10:30 in Muscat.
func Now() time.Time {
	return xsdvalue.Muscat(time.Date(2026, time.September, 15, 6, 30, 0, 0, time.UTC))
}

// Address returns a complete address in Oman.
func Address() invoice.Address {
	return invoice.Address{
		Line1: "Building 14, Way 3021", Line2: "Al Khuwair", Line3: "P.O. Box 410",
		City: "Muscat", PostalCode: "133", Country: codelists.CountryOman,
	}
}

func addressAbroad() invoice.Address {
	return invoice.Address{
		Line1: "Plot 7", Line2: "Harbour Estate", Line3: "Unit 12", City: "Kochi", PostalCode: "682003", Country: codelists.CountryIndia,
	}
}

// Seller returns a business in Oman that can sell.
func Seller() invoice.Party {
	return invoice.NewParty("Example Trading LLC").VATIN("OM1100003554").Address(Address()).Phone("+968 2400 0101")
}

// Buyer returns a business in Oman that can buy.
func Buyer() invoice.Party {
	return invoice.NewParty("Sample Stores SAOC").VATIN("OM1100007821").Address(invoice.Address{
		Line1: "Building 3, Way 118", Line2: "Falaj Al Qabail", Line3: "P.O. Box 77", City: "Sohar", PostalCode: "322", Country: codelists.CountryOman,
	})
}

// ForeignParty returns a business abroad, as the seller of an import or the buyer of an export.
func ForeignParty() invoice.Party {
	return invoice.NewParty("Specimen Exports Pvt Ltd").ID(codelists.IDTaxNumber, "32AAAAA0000A1Z5").Address(addressAbroad()).Phone("+91 484 000 0000")
}

// Goods returns a standard-rated line: 10 kg of dates at 2.500. It is test
// data: on a real invoice, fresh dates are zero-rated.
func Goods() invoice.Line {
	return invoice.Goods("Fresh dates", "080410100000").ISIC("012201").
		Quantity(decimal.New(10, 0), codelists.UnitKilogram).Price(decimal.New(2500, -3))
}

// Service returns a standard-rated line: 4 hours of advice at 30.000.
func Service() invoice.Line {
	return invoice.Service("Management advice", codelists.ServiceBusiness).ISIC("702001").
		Quantity(decimal.New(4, 0), codelists.UnitHour).Price(decimal.New(30000, -3))
}

// Preceding returns a reference to an earlier invoice.
func Preceding() invoice.Reference {
	return invoice.Reference{Number: "INV-2026-0000", IssueDate: invoice.NewDate(2026, time.July, 1), UUID: "3f0c2a9e-6d1b-5c47-9a52-8e4b7d10c6f3"}
}

// Invoice returns a full tax invoice (380) with one line of [Goods].
func Invoice() *invoice.Builder { return For(txtype.FullTax) }

// CreditNote returns a credit note (381).
func CreditNote() *invoice.Builder {
	return Invoice().CreditNote().Corrects(Preceding(), codelists.CorrectionReturn)
}

// DebitNote returns a debit note (383).
func DebitNote() *invoice.Builder {
	return Invoice().DebitNote().Corrects(Preceding(), codelists.CorrectionValue)
}

// PrepaymentInvoice returns a prepayment invoice (386).
func PrepaymentInvoice() *invoice.Builder { return For(txtype.Prepayment) }

// SelfBilledInvoice returns a self-billed invoice (389).
func SelfBilledInvoice() *invoice.Builder { return For(txtype.SelfBilled) }

// SelfBilledCreditNote returns a self-billed credit note (261).
func SelfBilledCreditNote() *invoice.Builder {
	return SelfBilledInvoice().CreditNote().Corrects(Preceding(), codelists.CorrectionReturn)
}

// For returns a one-line invoice with all that the transaction types need. It
// is a full tax invoice unless t includes Simplified, and valid if t is legal.
func For(t txtype.Type) *invoice.Builder {
	if !t.HasAny(txtype.Simplified) {
		t |= txtype.FullTax
	}
	line := Goods()
	switch {
	case t.HasAny(txtype.ImportOfServices):
		line = Service()
	case t.HasAny(margins):
		line = usedGoods()
	case t.HasAny(txtype.Export):
		line = line.VAT(invoice.ZeroRated(codelists.ZeroDirectExport))
	default:
		line = line.VAT(invoice.StandardRated()) // so that the dates get no advice on basic foods
	}
	return scenario(t).AddLine(suited(line, t))
}

const margins = txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice

func usedGoods() invoice.Line {
	return invoice.Goods("Used office desk", "940310100000").ISIC("477401").Price(decimal.New(45000, -3))
}

func august() (start, end invoice.Date) {
	return invoice.NewDate(2026, time.August, 1), invoice.NewDate(2026, time.August, 31)
}

// suited adds what the transaction types ask of each line.
func suited(l invoice.Line, t txtype.Type) invoice.Line {
	if t.HasAny(txtype.Summary) {
		l = l.Period(august())
	}
	if t.HasAny(txtype.ImportOfGoods) {
		l = l.Origin(codelists.CountryIndia)
	}
	if t.HasAny(margins) {
		l = l.MarginReason(codelists.MarginUsedGoods)
	}
	return l
}

// scenario is a document with all that the transaction types need but lines.
func scenario(t txtype.Type) *invoice.Builder {
	seller, buyer := parties(t)
	b := invoice.New().Clock(Now).Transaction(t).Number("INV-2026-0001").IssuedAt(Now()).Seller(seller).Buyer(buyer)
	if t.HasAny(txtype.ThirdParty) {
		b = b.ThirdParty(invoice.NewParty("Model Auctions LLC").VATIN("OM1100009036").Address(Address()))
	}
	if t.HasAny(txtype.Summary | txtype.ContinuousSupply) {
		b = b.Period(august())
	}
	if t.HasAny(txtype.Export) {
		b = b.Delivery(invoice.Delivery{Address: addressAbroad()})
	} else if t.HasAny(txtype.ECommerce) {
		b = b.Delivery(invoice.Delivery{Address: Address()})
	}
	if t.HasAny(txtype.ImportOfGoods) {
		b = b.Customs(invoice.Customs{Declaration: "DEC-2026-55012", ImportDate: invoice.NewDate(2026, time.September, 10), Incoterm: codelists.IncotermCIF})
	}
	if t.HasAny(txtype.ProfitMargin) {
		b = b.AddPreceding(invoice.Reference{Number: "BUY-2026-0042", UUID: invoice.LegacyUUID})
	}
	return b
}

func parties(t txtype.Type) (seller, buyer invoice.Party) {
	seller, buyer = Seller(), Buyer()
	switch {
	case t.HasAny(txtype.ImportOfGoods):
		seller, buyer = ForeignParty(), buyer.ID(codelists.IDImporter, "IMP-204518")
	case t.HasAny(txtype.ImportOfServices):
		seller = ForeignParty()
	case t.HasAny(txtype.ProfitMarginSelfInvoice):
		seller = invoice.NewParty("Private seller").ID(codelists.IDCivil, "10000001").Address(Address()).Phone("+968 9000 0001")
	case t.HasAny(txtype.Export):
		buyer = ForeignParty()
	case t&^(txtype.Prepayment|txtype.DeemedSupply) == txtype.Simplified:
		buyer = invoice.Consumer()
	case t.HasAny(txtype.Simplified | txtype.ProfitMargin):
		buyer = invoice.NewParty("Private customer").ID(codelists.IDCivil, "10000002").Address(Address())
	}
	if t.HasAny(txtype.SpecialZone) {
		// A buyer has only one identifier, so it stays on the mainland and needs no licence.
		seller = seller.CompleteAddress(invoice.Address{Zone: codelists.ZoneSohar}).ID(codelists.IDZoneLicence, "SFZ-0815")
		buyer = buyer.CompleteAddress(invoice.Address{Zone: codelists.ZoneMainland})
	}
	return seller, buyer
}
