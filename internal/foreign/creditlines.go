package foreign

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/history"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/rules"
)

// match gives each line the importer's terms for its item, and returns the lines
// of the invoice that it may be about. Build chooses among those, since only
// then is it known what earlier notes have left.
func (x *importer) match(c *history.Sale) [][]int {
	items, balance := newItemIndex(len(c.Lines), func(i int) *model.Line { return &c.Lines[i] }), c.Balance()
	alike := func(places []int) bool {
		return !slices.ContainsFunc(places, func(i int) bool { return importTermsOf(&c.Lines[i]) != importTermsOf(&c.Lines[places[0]]) })
	}
	matches := make([][]int, len(x.lines))
	for i := range x.lines {
		l, field := &x.lines[i], problems.Indexed("Lines", i)
		hasID := func(place int) bool { return c.Lines[place].ID == l.ID }
		places := items.find(l)
		if !alike(places) {
			places = preferred(places, func(place int) bool { return balance.AtPriceOf(place, l.Numbers(false)) })
		}
		if !alike(places) && x.numbersLinesAs(c) {
			places = preferred(places, hasID)
		}
		switch {
		case len(places) == 0:
			x.Advice.Advise(rules.RuleInput, field, "no line of the import invoice has this item, so the line is the note's own")
		case !alike(places):
			x.Advice.Advise(rules.RuleInput, field, "the import invoice has this item on lines with different codes, origins or VAT, so the line is the note's own")
		default:
			sold := &c.Lines[places[0]]
			if l.HSCode != "" && l.HSCode != sold.HSCode || l.Origin != "" && l.Origin != sold.Origin {
				x.Advice.Adjusted(field, "the import invoice's HS code and origin replace the supplier's "+strings.TrimSpace(string(l.HSCode)+" "+string(l.Origin)))
			}
			setImportTerms(l, importTermsOf(sold))
			l.Corrects, matches[i] = model.LineLink{Kind: model.LinkPrice, Line: preferred(places, hasID)[0] + 1}, places
		}
	}
	return matches
}

// numbersLinesAs reports whether the note's line IDs can be those of the invoice,
// rather than a new count from 1: it has as many lines, or does not count so.
func (x *importer) numbersLinesAs(c *history.Sale) bool {
	last := len(x.lines)
	return last == len(c.Lines) || x.lines[last-1].ID != strconv.Itoa(last)
}

// importTerms is what an importer has decided about a line, and no supplier can know.
type importTerms struct {
	itemType    codelists.ItemType
	hsCode      codelists.HSCode
	hsVersion   string
	serviceType codelists.ServiceType
	isic        codelists.ISIC
	origin      codelists.Country
	vat         model.VAT
}

func importTermsOf(l *model.Line) importTerms {
	return importTerms{l.Type, l.HSCode, l.HSVersion, l.ServiceType, l.ISIC, l.Origin, l.VAT}
}

func setImportTerms(l *model.Line, t importTerms) {
	l.Type, l.HSCode, l.HSVersion, l.ServiceType, l.ISIC, l.Origin, l.VAT = t.itemType, t.hsCode, t.hsVersion, t.serviceType, t.isic, t.origin, t.vat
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
