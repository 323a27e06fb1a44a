package page

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

// A Breakdown is the amounts of one VAT category, to the baisa.
type Breakdown struct {
	Category     Label
	Reason       string // why no VAT is charged
	Taxable, VAT string
}

// A treatment identifies a VAT treatment, whatever its wording.
type treatment struct {
	category codelists.VATCategory
	reason   string
}

func treatmentOf(t invoice.Treatment) treatment { return treatment{t.Category, t.Reason} }

// A taxClass is the amounts that share a row of the breakdown.
type taxClass struct {
	treatment    invoice.Treatment
	taxable, vat decimal.Decimal
}

// taxClasses sums the lines, allowances and charges by category and rate, in the order of their first use.
func (s *sale) taxClasses() (classes []*taxClass, reasonTexts map[treatment]string) {
	reasonTexts = map[treatment]string{}
	add := func(t invoice.Treatment, net, vat decimal.Decimal) {
		reasonTexts[treatmentOf(t)] = cmp.Or(reasonTexts[treatmentOf(t)], t.ReasonText)
		for _, class := range classes {
			if class.treatment.Category == t.Category && class.treatment.Rate.Equal(t.Rate) {
				class.taxable, class.vat = class.taxable.Add(net), class.vat.Add(vat)
				return
			}
		}
		classes = append(classes, &taxClass{t, net, vat})
	}
	for i := range s.lines {
		add(s.lines[i].Treatment, s.lines[i].Net, s.lines[i].VAT)
	}
	for _, a := range s.adjustments {
		if a.Charge {
			add(a.Treatment, a.Net, a.VAT)
		} else {
			add(a.Treatment, a.Net.Neg(), a.VAT.Neg())
		}
	}
	return classes, reasonTexts
}

func (p *Page) breakdown(s *sale) {
	if p.hideVAT {
		return
	}
	statedReasons := map[codelists.VATCategory]string{}
	for _, b := range s.Breakdown {
		statedReasons[b.Category] = b.Reason
	}
	classes, reasonTexts := s.taxClasses()
	for _, class := range classes {
		category := class.treatment.Category
		name, reason := LabelFor(categoryLabels[category]), statedReasons[category]
		if category == codelists.VATStandard {
			name.En += " " + rateCell(class.treatment).Figure
		}
		p.Breakdown = append(p.Breakdown, Breakdown{
			Category: name, Reason: cmp.Or(reasonTexts[treatment{category, reason}], reason),
			Taxable: p.money(class.taxable), VAT: p.money(class.vat),
		})
	}
}
