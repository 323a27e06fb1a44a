package invoice

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
)

// Facts returns a builder that holds the document's facts and builds it again,
// with the same totals. Whatever Build can derive is left out. The findings
// list anything that could not be carried over.
func (inv *Invoice) Facts() (*Builder, rules.Findings) {
	if inv.isZero() {
		return New(), nil
	}
	d, notes := rebuildFacts(inv.model())
	for i := range d.lines {
		if d.lines[i].ID == strconv.Itoa(i+1) {
			d.lines[i].ID = ""
		}
	}
	return builderOf(d), append(slices.DeleteFunc(inv.Findings().Of(rules.SeverityAdvice), rules.Finding.IsDoubt), notes...)
}

// rebuildFacts returns the least facts from which Build comes to the same document.
// They share their lists with the model.
func rebuildFacts(m *model) (draft, rules.Findings) {
	f, notes := m.facts, &problems{findings: slices.Clone(m.leftOut)}
	forgetDerived(m, &f)
	lines := make([]lineFacts, len(m.lines))
	for i := range lines {
		lines[i] = simplifiedLine(&m.lines[i], i, notes)
		lines[i].setNumbers(withinRange(lines[i].numbers(false)).PinnedTo(exactOf(m.totals.Lines[i])))
	}
	fileAdjustments(&f, m.adjustments, m.amounts.Lines, notes)
	pinTotals(m, &f, notes)
	return draft{facts: f, lines: lines}, notes.findings
}

func forgetDerived(m *model, f *facts) {
	profile, typeCode := take(&f.Profile), take(&f.TypeCode)
	if f.profile() != profile {
		f.Profile = profile
	}
	if f.typeCode() != typeCode {
		f.TypeCode = typeCode
	}
	if f.Currency == codelists.OMR {
		f.Currency = ""
	}
	if m.uuidIsDerived {
		f.UUID = ""
	}
	if qr, ok := m.qr(); ok && f.SellerUUID == qr.cleaned().sellerUUID() {
		f.SellerUUID = ""
	}
	f.Seller = withoutDerivedEndpoint(*f.Seller, sellerEndpoint)
	f.Buyer = withoutDerivedEndpoint(*f.Buyer, func(p *partyFacts) endpoint { return buyerEndpoint(p, f.Transaction) })
}

func withoutDerivedEndpoint(p partyFacts, derive func(*partyFacts) endpoint) *partyFacts {
	if stated := take(&p.Endpoint); derive(&p) != stated {
		p.Endpoint = stated
	}
	return &p
}

// simplifiedLine is the line's facts with its adjustments among them.
func simplifiedLine(s *statedLine, i int, notes *problems) lineFacts {
	l := s.facts
	if len(s.adjustments) == 0 {
		return l
	}
	numbers := l.numbers(false)
	fileByKind(s.adjustments, &l.Allowances, &l.Charges)
	eachAdjustment(l.Allowances, l.Charges, func(a *adjustmentFacts, _ bool, _ int) {
		simplify(a, numbers.Extended(), calc.LinePlaces, indexed("Lines", i), notes)
	})
	return l
}

// fileAdjustments gives the facts a document's allowances and charges. Amounts
// with more than two decimals are rounded so that their sums stay as they are.
func fileAdjustments(f *facts, stated []allowanceCharge, lines calc.Pools, notes *problems) {
	fileByKind(stated, &f.Allowances, &f.Charges)
	file := func(list []adjustmentFacts, charge bool) {
		amounts := make([]decimal.Decimal, len(list))
		for i := range list {
			amounts[i] = list[i].Amount.Decimal
		}
		for i, amount := range calc.Apportion(amounts, calc.DocumentPlaces) {
			a, field := &list[i], adjustmentField(charge, i)
			a.Amount = calc.Present(amount)
			if !amount.Equal(amounts[i]) {
				notes.adjusted(field+".Amount", fmt.Sprintf("%s is rounded to %s", amounts[i], amount))
			}
			simplify(a, lines.Category(a.VAT.Category).Net, calc.DocumentPlaces, field, notes)
		}
	}
	file(f.Allowances, false)
	file(f.Charges, true)
}

// simplify leaves out the parts of an adjustment that the calculator would
// arrive at by itself. Where they disagree, the amount is what counts.
func simplify(a *adjustmentFacts, usualBase decimal.Decimal, places int32, field string, notes *problems) {
	if a.size().Consistent() {
		a.setSize(a.size().Simplified(usualBase, places))
		return
	}
	notes.adjusted(field, "the percentage and base of an allowance or charge do not give its amount, and are left out")
	a.setSize(calc.Size{Amount: a.Amount})
}

// pinTotals sets the document's roundings so that it comes to the stated totals.
func pinTotals(m *model, f *facts, notes *problems) {
	stated, sale := &m.totals, f.sale(m.amounts, len(m.lines))
	sale, worked := sale.PinnedTo(stated.VAT, stated.VATInOMR, stated.Payable)
	f.VATRounding, f.OMRRounding = calc.UnlessZero(sale.VATRounding), calc.UnlessZero(sale.OMRRounding)
	f.Rounding = decimal.NullDecimal{Decimal: sale.Rounding.Decimal, Valid: sale.Rounding.Valid || m.hasRounding}
	if !worked.Gross.Equal(stated.Gross) || !worked.VAT.Equal(stated.VAT) {
		notes.adjusted("Totals", fmt.Sprintf("the document states a total with VAT of %s, and its facts come to %s", stated.Gross, worked.Gross))
	}
}

// withinRange restates a price that a document gives for so many units that no builder would take it.
func withinRange(l calc.Line) calc.Line {
	if calc.InRange(l.Price) && calc.InRange(l.Per.Decimal) {
		return l
	}
	return l.PerUnit(calc.MaxDecimals)
}
