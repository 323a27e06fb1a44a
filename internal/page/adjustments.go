package page

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/invoice"
)

// sumOfParts is what allowances and charges add to an amount.
func sumOfParts(parts []invoice.AdjustmentDetails, withVAT bool) (sum decimal.Decimal) {
	for i := range parts {
		amount := parts[i].Net
		if withVAT {
			amount = amount.Add(parts[i].VAT)
		}
		if !parts[i].Charge {
			amount = amount.Neg()
		}
		sum = sum.Add(amount)
	}
	return sum
}

// adjust adds the row of one allowance or charge, which has a part for each VAT
// treatment. A reader takes its percentage to be of shownBase.
func (c *column) adjust(parts []invoice.AdjustmentDetails, withVAT bool, shownBase decimal.Decimal) {
	amount, r := sumOfParts(parts, withVAT), namedRow(&parts[0])
	percent, base, agreed := percentage(parts, withVAT)
	switch {
	case !agreed:
	case calc.Near(percentOf(shownBase, percent), amount.Abs(), calc.Baisas(1)):
		r.Note = percent.String() + "%"
	case !c.page.hideVAT: // the base could give the margin away
		r.Note = percent.String() + "% × " + c.page.money(base)
	}
	c.step(r, amount)
}

func namedRow(a *invoice.AdjustmentDetails) Row {
	switch text := strings.TrimSpace(a.ReasonText); {
	case text == calc.CreditedEarlierText:
		return Row{Label: LabelFor(text)}
	case text != "":
		return Row{Name: text}
	case a.Charge:
		return Row{Label: LabelFor(cmp.Or(chargeLabels[codelists.ChargeReason(a.Reason)], "Charge"))}
	}
	return Row{Label: LabelFor(cmp.Or(allowanceLabels[codelists.AllowanceReason(a.Reason)], "Discount"))}
}

// percentage returns the percentage that all parts have, and what it is taken of.
func percentage(parts []invoice.AdjustmentDetails, withVAT bool) (percent, base decimal.Decimal, agreed bool) {
	for i := range parts {
		part := &parts[i]
		if !part.Percent.Valid || !part.Base.Valid {
			return percent, base, false
		}
		percent, base = part.Percent.Decimal, base.Add(part.Base.Decimal)
		if withVAT {
			base = base.Add(percentOf(part.Base.Decimal, part.Treatment.Rate))
		}
	}
	return percent, base, true
}

// A treatment identifies a VAT treatment, whatever its wording.
type treatment struct {
	category codelists.VATCategory
	reason   string
}

func treatmentOf(t invoice.Treatment) treatment { return treatment{t.Category, t.Reason} }

// agreedAdjustments puts the document's allowances and charges together again:
// it states one for each VAT treatment. A note's leftover baisa are not among
// them, and so end up in the page's own rounding row.
func (s *sale) agreedAdjustments(withVAT bool) (all [][]invoice.AdjustmentDetails) {
	rest := slices.DeleteFunc(slices.Clone(s.adjustments), s.isLeftover)
	if len(rest) == 0 {
		return nil
	}
	pools := s.pools(withVAT)
	usedUp := slices.ContainsFunc(s.Breakdown, pools.isUsedUp)
	// A note's shares follow its invoice's lines, and those of a category that is used up are moved.
	areOne := func(parts []invoice.AdjustmentDetails) bool {
		return s.isNote || pools.inOrder(parts) && (usedUp || pools.inProportion(parts, withVAT))
	}
	for len(rest) > 0 {
		count := leadingParts(rest)
		for count > 1 && !areOne(rest[:count]) {
			count--
		}
		all, rest = append(all, rest[:count]), rest[count:]
	}
	return all
}

// A pool is the lines of one treatment.
type pool struct {
	firstLine int
	amount    decimal.Decimal
}

type pools map[treatment]pool

func (s *sale) pools(withVAT bool) pools {
	all := pools{}
	for i := range s.lines {
		l := &s.lines[i]
		p, known := all[treatmentOf(l.Treatment)]
		if !known {
			p.firstLine = i
		}
		p.amount = p.amount.Add(l.Net)
		if withVAT {
			p.amount = p.amount.Add(l.VAT)
		}
		all[treatmentOf(l.Treatment)] = p
	}
	return all
}

// isUsedUp reports whether allowances took all of a category's lines.
func (ps pools) isUsedUp(b invoice.Breakdown) bool {
	return b.Taxable.LessThanOrEqual(cent) && ps[treatment{b.Category, b.Reason}].amount.GreaterThan(cent)
}

func (s *sale) isLeftover(a invoice.AdjustmentDetails) bool {
	return s.isNote && a.ReasonText == calc.RemainderText && a.Net.LessThanOrEqual(cent)
}

// leadingParts counts the first entries that have one reason, and each another treatment.
func leadingParts(entries []invoice.AdjustmentDetails) int {
	first, seen := &entries[0], map[treatment]bool{}
	for i := range entries {
		a := &entries[i]
		sameReason := a.Charge == first.Charge && a.Reason == first.Reason && a.ReasonText == first.ReasonText
		otherPercent := a.Percent.Valid && first.Percent.Valid && !a.Percent.Decimal.Equal(first.Percent.Decimal)
		if !sameReason || otherPercent || seen[treatmentOf(a.Treatment)] {
			return i
		}
		seen[treatmentOf(a.Treatment)] = true
	}
	return len(entries)
}

// inOrder reports whether the parts follow the lines, as those of one shared amount do.
func (ps pools) inOrder(parts []invoice.AdjustmentDetails) bool {
	previous := -1
	for i := range parts {
		p, known := ps[treatmentOf(parts[i].Treatment)]
		if !known || p.firstLine < previous {
			return false
		}
		previous = p.firstLine
	}
	return true
}

// inProportion tells one amount that is shared among the pools from several with a treatment each.
func (ps pools) inProportion(parts []invoice.AdjustmentDetails, withVAT bool) bool {
	var base decimal.Decimal
	for i := range parts {
		base = base.Add(ps[treatmentOf(parts[i].Treatment)].amount)
	}
	if base.IsZero() {
		return true
	}
	whole, twoCents := sumOfParts(parts, withVAT), calc.Baisas(20) // a part may be stated with only two decimals
	for i := range parts {
		share := whole.Mul(ps[treatmentOf(parts[i].Treatment)].amount).DivRound(base, calc.LinePlaces)
		if !calc.Near(sumOfParts(parts[i:i+1], withVAT), share, twoCents) {
			return false
		}
	}
	return true
}
