package foreign

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/codes/hscodes"
	"github.com/pint-om/pintom/internal/history"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
)

// Supplied is what a builder remembers of a supplier's document, beside its
// facts. Lines and allowances are known by their places, which no setter changes.
type Supplied struct {
	Ties     []calc.Tie // of the allowances that were negative lines, to a line with the same item
	usualVAT model.VAT  // of a line that sets none
	prepaid  prepaid

	// Of a credit note:
	number   string
	matches  [][]int      // for each line, those of the invoice that it may be about
	repriced map[int]bool // the lines that are no return, whatever their price
}

// Tied returns the allowances with each tied one under the treatment of its line.
func (s *Supplied) Tied(allowances []model.Adjustment, lines []model.Line) []model.Adjustment {
	allowances = slices.Clone(allowances)
	for _, t := range s.Ties {
		allowances[t.Allowance].VAT = cmp.Or(lines[t.Line].VAT, s.usualVAT)
	}
	return allowances
}

// An Stage is the stage of a build that a draft from a supplier's document goes through.
type Stage struct {
	Supplied   *Supplied
	Correction history.Correction // of a credit note
}

// Complete asks what is imported, which no supplier's document says.
func (Stage) Complete(d model.Draft, p *problems.List) model.Draft {
	if !d.Facts.Transaction.HasAny(model.Imports) {
		p.Refuse(rules.RuleInput, "Transaction", "say what is imported, with ImportOfGoods or ImportOfServices")
		d.Facts.Transaction |= txtype.ImportOfServices // the build goes on as an import of services, which needs the fewest facts
	}
	return d
}

// Apply links a credit note to its import invoice, and checks that a prepaid amount is deducted.
func (s Stage) Apply(d model.Draft, p *problems.List) model.Draft {
	d = s.linkToInvoice(d, p)
	s.Supplied.prepaid.check(&d, p)
	return d
}

// linkToInvoice ties the lines of a credit note to those of the import invoice, by what earlier notes have left.
func (s Stage) linkToInvoice(d model.Draft, p *problems.List) model.Draft {
	sale := s.Correction.Sale
	if sale == nil || !d.Facts.IsCreditNote() {
		return d
	}
	balance := sale.BalanceAfter(s.Correction.Earlier, new(problems.List)) // the correction reports on the earlier notes
	s.refuseSecondCredit(p)
	s.placeCredits(&d, balance, p)
	// The supplier shares an allowance or a charge to the cent, and the invoice did so to the baisa.
	totals := model.TotalsOf(&d.Facts, d.Lines)
	for _, part := range balance.RoundingParts(&totals) {
		model.AppendByKind([]model.AllowanceCharge{sale.Adjustment(part)}, &d.Facts.Allowances, &d.Facts.Charges)
	}
	return d
}

// AskForHSCodes offers, for goods without a code, those that the supplier's leads to.
func AskForHSCodes(d *model.Draft, p *problems.List) {
	if !d.Facts.Transaction.HasAny(model.Imports) {
		return
	}
	offers := map[string]string{} // a search of the tariff is slow, and lines repeat their codes
	for i := range d.Lines {
		l := &d.Lines[i]
		at := slices.IndexFunc(l.Properties, func(property values.Property) bool { return property.Name == supplierHSProperty })
		if at < 0 || l.HSCode != "" || l.Type != codelists.ItemGoods {
			continue
		}
		code := l.Properties[at].Value
		if offers[code] == "" {
			offers[code] = offerHSCodes(code)
		}
		p.Refuse("IBR-079-OM", problems.Indexed("Lines", i)+".HSCode", offers[code])
	}
}

func offerHSCodes(suppliers string) string {
	const ask = "give the 12-digit code of Oman's tariff, as on the customs declaration"
	var unknown *codelists.UnknownError
	if !errors.As(optional.ErrorOf(codelists.Parse[codelists.HSCode](suppliers)), &unknown) {
		return ask
	}
	unknown.Nearest = nil
	for _, code := range hscodes.LeadingFrom(suppliers) {
		unknown.Nearest = append(unknown.Nearest, string(code))
	}
	return ask + "; the supplier's " + unknown.Error()
}

func (s Stage) refuseSecondCredit(p *problems.List) {
	number := s.Supplied.number
	isSame := func(doc values.Document) bool { return doc.ID == number && doc.Description == supplierNoteText }
	for i, earlier := range s.Correction.Earlier {
		if slices.ContainsFunc(earlier.Facts.Documents, isSame) {
			p.Refuse(rules.RuleCredit, problems.Indexed("AfterCredits", i),
				fmt.Sprintf("the credit note %s was made of the supplier's %q already", earlier.Facts.Number, suggest.Shorten(number)))
		}
	}
}

// placeCredits ties each matched line to one line of the invoice, as a return or a change of price.
func (s Stage) placeCredits(d *model.Draft, balance *calc.Balance, p *problems.List) {
	sale, taken := s.Correction.Sale, calc.CreditedLines{}
	for i, places := range s.Supplied.matches {
		l := &d.Lines[i]
		if len(places) == 0 || !sale.Has(l.Corrects) || l.Carried != nil {
			continue
		}
		numbers := l.Numbers(false)
		amounts := numbers.Amounts().Exact
		credit := func(place int) calc.Credit {
			returns := !s.Supplied.repriced[i] && sameUnit(l.Unit, sale.Lines[place].Unit) && balance.AtPriceOf(place, numbers)
			return calc.Credit{Line: place, Returns: returns, Quantity: numbers.Quantity, Exact: amounts}
		}
		places = preferred(places, func(place int) bool { return credit(place).Returns })
		places = preferred(places, func(place int) bool { return balance.HasRoom(credit(place), taken) })
		places = preferred(places, func(place int) bool { return place == l.Corrects.Line-1 })
		chosen := credit(places[0])
		taken.Add(chosen)
		l.Corrects = model.LineLink{Kind: model.LinkReturn, Line: chosen.Line + 1}
		if !chosen.Returns {
			l.Corrects.Kind = model.LinkPrice
			p.Advise(rules.RuleInput, problems.Indexed("Lines", i), fmt.Sprintf("this is taken to lower the price of the invoice's line %s, and to return no goods", suggest.Shorten(sale.Lines[chosen.Line].ID)))
		}
	}
}

// sameUnit takes the units that merely count for one.
func sameUnit(a, b codelists.Unit) bool {
	counts := []codelists.Unit{codelists.UnitOne, codelists.UnitPiece, "EA", "NAR", "XPP"}
	return a == b || slices.Contains(counts, a) && slices.Contains(counts, b)
}
