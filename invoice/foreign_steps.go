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
	"github.com/pint-om/pintom/txtype"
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

// An importStage is the stage of a build that a draft from a supplier's document goes through.
type importStage struct {
	supplied   *supplied
	correction correctionStage // of a credit note
}

// Complete asks what is imported, which no supplier's document says.
func (importStage) Complete(d draft, p *problems) draft {
	if !d.facts.Transaction.HasAny(imports) {
		p.refuse(rules.RuleInput, "Transaction", "say what is imported, with ImportOfGoods or ImportOfServices")
		d.facts.Transaction |= txtype.ImportOfServices // asks for no more than both kinds need
	}
	return d
}

// Apply ties the lines of a credit note to those of the import invoice, by what earlier notes have left.
func (s importStage) Apply(d draft, p *problems) draft {
	sale := s.correction.sale
	if sale == nil || !d.facts.isCreditNote() {
		return d
	}
	balance := sale.balanceAfter(s.correction.earlier, new(problems)) // the correction reports on the earlier notes
	s.refuseSecondCredit(p)
	s.placeCredits(&d, balance, p)
	// The supplier shares an allowance or a charge to the cent, and the invoice did so to the baisa.
	totals := totalsOf(&d.facts, d.lines)
	for _, part := range balance.RoundingParts(&totals) {
		fileByKind([]allowanceCharge{sale.adjustment(part)}, &d.facts.Allowances, &d.facts.Charges)
	}
	return d
}

// askForHSCodes offers, for goods without a code, those that the supplier's leads to.
func askForHSCodes(d *draft, p *problems) {
	if !d.facts.Transaction.HasAny(imports) {
		return
	}
	offers := map[string]string{} // a search of the tariff is slow, and lines repeat their codes
	for i := range d.lines {
		l := &d.lines[i]
		at := slices.IndexFunc(l.Properties, func(property Property) bool { return property.Name == supplierHSProperty })
		if at < 0 || l.HSCode != "" || l.Type != codelists.ItemGoods {
			continue
		}
		code := l.Properties[at].Value
		if offers[code] == "" {
			offers[code] = offerHSCodes(code)
		}
		p.refuse("IBR-079-OM", indexed("Lines", i)+".HSCode", offers[code])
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

func (s importStage) refuseSecondCredit(p *problems) {
	number := s.supplied.number
	isSame := func(doc Document) bool { return doc.ID == number && doc.Description == supplierNoteText }
	for i, earlier := range s.correction.earlier {
		if slices.ContainsFunc(earlier.facts.Documents, isSame) {
			p.refuse(rules.RuleCredit, indexed("AfterCredits", i),
				fmt.Sprintf("the credit note %s was made of the supplier's %q already", earlier.facts.Number, suggest.Shorten(number)))
		}
	}
}

// placeCredits ties each matched line to one line of the invoice, as a return or a change of price.
func (s importStage) placeCredits(d *draft, balance *calc.Balance, p *problems) {
	sale, taken := s.correction.sale, calc.Takings{}
	for i, places := range s.supplied.matches {
		l := &d.lines[i]
		if len(places) == 0 || !sale.has(l.Corrects) || l.Carried != nil {
			continue
		}
		numbers := l.numbers(false)
		amounts := numbers.Amounts().Exact
		credit := func(place int) calc.Credit {
			returns := !s.supplied.repriced[i] && sameUnit(l.Unit, sale.lines[place].Unit) && balance.AtPriceOf(place, numbers)
			return calc.Credit{Line: place, Returns: returns, Quantity: numbers.Quantity, Exact: amounts}
		}
		places = preferred(places, func(place int) bool { return credit(place).Returns })
		places = preferred(places, func(place int) bool { return balance.HasRoom(credit(place), taken) })
		places = preferred(places, func(place int) bool { return place == l.Corrects.Line-1 })
		chosen := credit(places[0])
		taken.Add(chosen)
		l.Corrects = lineLink{linkReturn, chosen.Line + 1}
		if !chosen.Returns {
			l.Corrects.Kind = linkPrice
			p.advise(rules.RuleInput, indexed("Lines", i), fmt.Sprintf("this is taken to lower the price of the invoice's line %s, and to return no goods", suggest.Shorten(sale.lines[chosen.Line].ID)))
		}
	}
}

// sameUnit takes the units that merely count for one.
func sameUnit(a, b codelists.Unit) bool {
	counts := []codelists.Unit{codelists.UnitOne, codelists.UnitPiece, "EA", "NAR", "XPP"}
	return a == b || slices.Contains(counts, a) && slices.Contains(counts, b)
}
