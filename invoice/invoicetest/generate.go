package invoicetest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"time"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

// Generate returns document number n of the series that seed starts. It is
// valid by construction, and the same on every run and machine. A series goes
// through every legal combination of transaction types in turn, and varies
// document type, profile, currency, VAT, prices, adjustments and text.
func Generate(seed uint64, n int) *invoice.Builder {
	legal := legalTypes()
	g := &generator{Rand: rand.New(rand.NewPCG(seed, uint64(n)))}
	g.types = legal[(seed+uint64(n))%uint64(len(legal))]
	b := scenario(g.types).Number(fmt.Sprintf("GEN-%d-%06d", seed, n)).IssuedAt(Now().Add(-time.Duration(g.IntN(14*24*3600)) * time.Second))
	b = g.currency(g.documentType(b))
	if g.chance(4) {
		b = b.PricesIncludeVAT()
	}
	for range g.lineCount() {
		b = b.AddLine(g.line())
	}
	return g.details(g.settlement(b))
}

var (
	legalTypes  = sync.OnceValue(func() []txtype.Type { return slices.Collect(txtype.Legal()) })
	hsCodes     = sync.OnceValue(func() []codelists.HSCode { return slices.Collect(codelists.All[codelists.HSCode]()) })
	activities  = sync.OnceValue(func() []codelists.ISIC { return slices.Collect(codelists.All[codelists.ISIC]()) })
	zeroRatings = sync.OnceValue(func() []codelists.ZeroRating { return slices.Collect(codelists.All[codelists.ZeroRating]()) })
	exemptions  = sync.OnceValue(func() []codelists.Exemption { return slices.Collect(codelists.All[codelists.Exemption]()) })
)

type generator struct {
	*rand.Rand
	types      txtype.Type
	creditNote bool
	reExport   bool
	firstVAT   invoice.VAT
	// What the lines come to at least: all of them, and the first.
	least, leastOfFirst decimal.Decimal
	lines               int
}

func (g *generator) chance(oneIn int) bool { return g.IntN(oneIn) == 0 }

func pick[T any](g *generator, from ...T) T { return from[g.IntN(len(from))] }

// number is from one unit of the last place up to limit units.
func (g *generator) number(limit int64, places int32) decimal.Decimal {
	return decimal.New(1+g.Int64N(limit), -places)
}

// part is at most a fifth of an amount.
func (g *generator) part(amount decimal.Decimal, places int32) decimal.Decimal {
	return amount.Mul(g.number(20, 2)).RoundFloor(places)
}

func (g *generator) text() string {
	return pick(g, "Fresh dates", "Steel pipe 3/4\"", "Nuts & bolts <M8>", "Annual support", "تمر خلاص", "لبان حوجري فاخر", "صيانة مكيف Split 2 طن", "Café crème")
}

func (g *generator) lineCount() int {
	switch n := g.IntN(200); {
	case n == 0:
		return pick(g, 200, 41+g.IntN(160))
	case n < 10:
		return 10 + g.IntN(31)
	}
	return 1 + min(g.IntN(9), g.IntN(9))
}

func (g *generator) documentType(b *invoice.Builder) *invoice.Builder {
	reason := pick(g, codelists.CorrectionReturn, codelists.CorrectionValue, codelists.CorrectionQuantity, codelists.CorrectionVAT, codelists.CorrectionOther)
	if g.types.HasAny(txtype.ImportOfGoods|txtype.ImportOfServices) && g.chance(2) {
		b = b.Profile(invoice.Billing)
	}
	switch g.IntN(10) {
	case 0, 1:
		g.creditNote = true
		return b.CreditNote().Corrects(Preceding(), reason)
	case 2:
		return b.DebitNote().Profile(invoice.Billing).Corrects(Preceding(), reason)
	}
	return b
}

func (g *generator) currency(b *invoice.Builder) *invoice.Builder {
	if g.types.HasAny(margins) || !g.chance(3) {
		return b
	}
	type quote struct {
		currency codelists.Currency
		rate     int64 // in ten-millionths of a rial
	}
	q := pick(g, quote{codelists.USD, 3845000}, quote{codelists.EUR, 4190000}, quote{codelists.AED, 1046970}, quote{codelists.JPY, 25600}, quote{codelists.KWD, 12530000})
	return b.Currency(q.currency).ExchangeRate(decimal.New(q.rate+g.Int64N(q.rate/50), -7))
}

func (g *generator) vat() invoice.VAT {
	switch n := g.IntN(10); {
	case g.types.HasAny(txtype.ProfitMarginSelfInvoice), n == 0:
		return invoice.OutOfScope()
	case n == 1:
		return invoice.Exempt(pick(g, exemptions()...)).ReasonText(pick(g, "", "معفى من الضريبة"))
	case n < 4:
		reason := pick(g, zeroRatings()...)
		g.reExport = g.reExport || reason == codelists.ZeroReExport
		return invoice.ZeroRated(reason)
	}
	return invoice.StandardRated()
}

func (g *generator) item() invoice.Line {
	switch {
	case g.types.HasAny(margins):
		return usedGoods().Name(g.text())
	case g.types.HasAny(txtype.ImportOfServices), !g.types.HasAny(txtype.ImportOfGoods) && g.chance(3):
		return invoice.Service(g.text(), pick(g, codelists.ServiceBusiness, codelists.ServiceTransport, codelists.ServiceOther)).ISIC(pick(g, activities()...))
	case g.types.HasAny(txtype.Simplified) && !g.types.HasAny(txtype.Export) && g.chance(2):
		return invoice.Item(g.text())
	}
	return invoice.Goods(g.text(), pick(g, hsCodes()...)).ISIC(pick(g, activities()...))
}

func (g *generator) line() invoice.Line {
	quantity := pick(g, decimal.New(1, 0), g.number(12, 0), g.number(5000, 0), g.number(99999, 3), g.number(99999, 5))
	price := pick(g, g.number(200, 3), g.number(99999, 3), g.number(99999, 2), g.number(9999, 0), g.number(99999, 6))
	vat := g.vat()
	l := g.item().Quantity(quantity, pick(g, codelists.UnitPiece, codelists.UnitKilogram, codelists.UnitHour, codelists.UnitKilowattHour)).Price(price).VAT(vat)
	per := decimal.New(1, 0)
	if g.chance(8) {
		per = pick(g, decimal.New(3, 0), decimal.New(12, 0), decimal.New(1000, 0), decimal.New(25, -1))
		l = l.PricePer(price, per)
	}
	if g.chance(8) {
		discount := g.part(price, pick[int32](g, 3, 5))
		l, price = l.PriceDiscount(discount), price.Sub(discount)
	}
	amount := quantity.Mul(price).Div(per).RoundFloor(3)
	for range 2 {
		if g.chance(8) {
			l = l.Adjust(g.sized(invoice.Discount(), amount))
		}
		if g.chance(12) {
			l = l.Adjust(g.sized(invoice.Charge(codelists.ChargePacking).ReasonText(g.text()), amount.Add(decimal.New(1, 0))))
		}
	}
	if g.chance(10) {
		l = l.Description(g.text() + "\n" + g.text()).AddProperty(invoice.Property{Name: "Grade", Value: g.text()})
	}
	// Two allowances of a fifth each leave more than half.
	least := amount.Mul(decimal.New(5, -1)).RoundFloor(3)
	if g.least, g.lines = g.least.Add(least), g.lines+1; g.lines == 1 {
		g.firstVAT, g.leastOfFirst = vat, least
	}
	return suited(l, g.types)
}

// sized makes an adjustment at most a fifth of what it applies to, which is at least amount.
func (g *generator) sized(a invoice.Adjustment, amount decimal.Decimal) invoice.Adjustment {
	switch g.IntN(4) {
	case 0:
		return a.Percent(g.number(200, 1))
	case 1:
		return a.Percent(g.number(2000, 2)).Base(amount)
	}
	return a.Amount(g.part(amount, pick[int32](g, 2, 3)))
}

// settlement adds what lies between the lines and the payable amount.
func (g *generator) settlement(b *invoice.Builder) *invoice.Builder {
	if g.chance(4) {
		b = b.Adjust(g.sized(invoice.Discount(), g.least))
	}
	if g.chance(8) {
		b = b.Adjust(g.sized(invoice.Allowance(codelists.AllowanceSpecialRebate).VAT(g.firstVAT), g.leastOfFirst))
	}
	if g.chance(6) {
		b = b.Adjust(g.sized(invoice.Charge(codelists.ChargeFreight), g.least))
	}
	if g.chance(10) {
		b = b.Adjust(invoice.Charge(codelists.ChargeDelivery).Amount(g.number(5000, 3)).VAT(g.vat()))
	}
	for i := range 2 {
		if g.chance(10) {
			paid := invoice.Prepayment{Invoice: Preceding(), Amount: g.part(g.least, pick[int32](g, 2, 3))}
			if paid.Invoice.Number = fmt.Sprintf("PRE-%d", i+1); !g.creditNote {
				paid.ReceivedOn = paid.Invoice.IssueDate
			}
			b = b.AddPrepayment(paid)
		}
	}
	if g.chance(12) {
		b = b.Rounding(pick(g, g.number(5, 2), decimal.Min(g.part(g.least, 2), g.number(5, 2)).Neg()))
	}
	return b
}

func (g *generator) details(b *invoice.Builder) *invoice.Builder {
	if g.reExport {
		b = b.AddDocument(invoice.Document{ID: "IMP-2026-0007", UUID: Preceding().UUID})
	}
	if g.chance(3) {
		b = b.EditSeller(func(p invoice.Party) invoice.Party {
			return p.Name("شركة المثال للتجارة ش.م.م").TradingName(g.text())
		})
	}
	if g.chance(4) {
		b = b.Note(g.text() + "\n" + g.text()).References(invoice.References{Order: "PO-7731", Project: "Harbour works"})
	}
	if g.chance(3) {
		b = b.DueDate(invoice.DateOf(Now().AddDate(0, 0, 30))).AddPayment(invoice.Payment{
			Means: codelists.PaymentCreditTransfer, Account: invoice.Account{Number: "OM810180000001299123456", Scheme: "IBAN"},
		})
	}
	if g.chance(20) {
		b = b.AddDocument(invoice.Document{ID: "TS-1", Filename: "hours.csv", MIMEType: "text/csv", Content: []byte("day,hours\n1,8\n")})
	}
	return b
}
