package invoice

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/codes/hscodes"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/rules"
)

// supplied is what a builder remembers of a supplier's document, beside its
// facts. Lines and allowances are known by their places, which no setter changes.
type supplied struct {
	ties     []calc.Tie // of the allowances that were negative lines, to a line with the same item
	usualVAT vatFacts   // of a line that sets none

	// Of a credit note:
	number   string
	matches  [][]int      // for each line, those of the invoice that it may be about
	repriced map[int]bool // the lines that are no return, whatever their price
}

// tied returns the allowances with each tied one under the treatment of its line.
func (s *supplied) tied(allowances []adjustmentFacts, lines []lineFacts) []adjustmentFacts {
	allowances = slices.Clone(allowances)
	for _, t := range s.ties {
		allowances[t.Allowance].VAT = cmp.Or(lines[t.Line].VAT, s.usualVAT)
	}
	return allowances
}

// followTies keeps the tied allowances in step with edited lines.
func (b *Builder) followTies() *Builder {
	if len(deref(b.supplied).ties) == 0 {
		return b
	}
	return b.set(func(f *facts) { f.Allowances = b.supplied.tied(f.Allowances, b.lines.slice()) })
}

// followSupplier is the step of Build that only an import takes.
func (d *draft) followSupplier() {
	if !d.facts.Transaction.HasAny(imports) {
		return
	}
	d.askForHSCodes()
	if s := d.source.supplied; s != nil && d.note != nil && !d.note.debit {
		d.note.amounts = d.note.balance.CreditAsStated()
		d.refuseSecondCredit(s.number)
		d.placeCredits(s)
		d.takeSharingRests()
	}
}

// takeSharingRests adds the baisa by which the supplier's share of an allowance or charge differs from the invoice's.
func (d *draft) takeSharingRests() {
	totals := totalsOf(&d.facts, d.lines)
	for _, part := range d.note.balance.SharingRests(&totals) {
		fileByKind([]Adjustment{d.note.adjustment(part)}, &d.facts.Allowances, &d.facts.Charges)
	}
}

// askForHSCodes offers, for goods without a code, those that the supplier's leads to.
func (d *draft) askForHSCodes() {
	offers := map[string]string{} // a search of the tariff is slow, and lines repeat their codes
	for i := range d.lines {
		l := &d.lines[i]
		at := slices.IndexFunc(l.Properties, func(p Property) bool { return p.Name == supplierHSProperty })
		if at < 0 || l.HSCode != "" || l.Type != codelists.ItemGoods {
			continue
		}
		code := l.Properties[at].Value
		if offers[code] == "" {
			offers[code] = offerHSCodes(code)
		}
		d.refuse("IBR-079-OM", indexed("Lines", i)+".HSCode", offers[code])
	}
}

func offerHSCodes(suppliers string) string {
	const ask = "give the 12-digit code of Oman's tariff, as on the customs declaration"
	var unknown *codelists.UnknownError
	if !errors.As(errorOf(codelists.Parse[codelists.HSCode](suppliers)), &unknown) {
		return ask
	}
	unknown.Nearest = nil
	for _, code := range hscodes.LeadingFrom(suppliers) {
		unknown.Nearest = append(unknown.Nearest, string(code))
	}
	return ask + "; the supplier's " + unknown.Error()
}

func (d *draft) refuseSecondCredit(number string) {
	isSame := func(doc Document) bool { return doc.ID == number && doc.Description == supplierNoteText }
	for i, earlier := range d.source.credited.slice() {
		if slices.ContainsFunc(earlier.model().facts.Documents, isSame) {
			d.refuse(rules.RuleCredit, indexed("AfterCredits", i),
				fmt.Sprintf("the credit note %s was made of the supplier's %q already", earlier.Number(), suggest.Shorten(number)))
		}
	}
}

// placeCredits ties each matched line to one line of the invoice, as a return or a change of price.
func (d *draft) placeCredits(s *supplied) {
	n, taken := d.note, calc.Takings{}
	for i, places := range s.matches {
		l := &d.lines[i]
		if len(places) == 0 || !n.has(l.Corrects) || l.Carried != nil {
			continue
		}
		numbers := l.numbers(false)
		amounts := numbers.Amounts().Exact
		credit := func(place int) calc.Credit {
			returns := !s.repriced[i] && sameUnit(l.Unit, n.lines[place].Unit) && n.balance.AtPriceOf(place, numbers)
			return calc.Credit{Line: place, Returns: returns, Quantity: numbers.Quantity, Exact: amounts}
		}
		places = preferred(places, func(place int) bool { return credit(place).Returns })
		places = preferred(places, func(place int) bool { return n.balance.HasRoom(credit(place), taken) })
		places = preferred(places, func(place int) bool { return place == l.Corrects.Line-1 })
		chosen := credit(places[0])
		taken.Add(chosen)
		l.Corrects = lineLink{linkReturn, chosen.Line + 1}
		if !chosen.Returns {
			l.Corrects.Kind = linkPrice
			d.advise(rules.RuleInput, indexed("Lines", i), fmt.Sprintf("this is taken to lower the price of the invoice's line %s, and to return no goods", suggest.Shorten(n.lines[chosen.Line].ID)))
		}
	}
}

// sameUnit takes the units that merely count for one.
func sameUnit(a, b codelists.Unit) bool {
	counts := []codelists.Unit{codelists.UnitOne, codelists.UnitPiece, "EA", "NAR", "XPP"}
	return a == b || slices.Contains(counts, a) && slices.Contains(counts, b)
}
