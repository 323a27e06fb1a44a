package oman

import (
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// sums is what the lines, allowances and charges add up to.
type sums struct {
	LineCount int
	Category  map[string]*part // E, O and Z
	Standard  map[string]*part // by rate, as rateKey spells it
	rates     []string         // of standard-rated amounts, in order of appearance
}

type part struct{ Net, VAT exact.Number }

var (
	lineCategoryPath = Path("Item/ClassifiedTaxCategory/ID")
	lineRatePath     = Path("Item/ClassifiedTaxCategory/Percent")
	lineVATPath      = Path("ItemPriceExtension/TaxTotal/TaxAmount")
	categoryRatePath = Path("TaxCategory/Percent")
)

// SumsOf returns the sums of the document.
func SumsOf(c *Checker) *sums { return Remember(c, readSums) }

func readSums(c *Checker) *sums {
	s := &sums{Category: map[string]*part{}, Standard: map[string]*part{}}
	for l := range LinesPath.All(c.Root) {
		net := Value(NetPath.First(l))
		s.LineCount++
		if p := s.add(l, lineCategoryPath, lineRatePath, net); p != nil {
			p.VAT = p.VAT.Add(Sum(l, lineVATPath))
		}
	}
	for a := range AllowanceChargePath.All(c.Root) {
		// Oman's rules take only these spellings of the indicator.
		indicator, amount := IndicatorPath.First(a).Text, Value(AmountPath.First(a))
		if indicator == "false" {
			amount = amount.Neg()
		} else if indicator != "true" {
			continue
		}
		if p := s.add(a, CategoryPath, categoryRatePath, amount); p != nil {
			p.VAT = p.VAT.Add(exact.PercentOf(amount, Value(categoryRatePath.First(a))))
		}
	}
	return s
}

// add counts an amount under its category, and returns its standard-rate part if it has one.
func (s *sums) add(n Node, category, rate xmltree.Path, net exact.Number) *part {
	switch id := category.First(n).Value(); id {
	case "E", "O", "Z":
		if s.Category[id] == nil {
			s.Category[id] = new(part)
		}
		s.Category[id].Net = s.Category[id].Net.Add(net)
	case "S":
		var p *part
		count := 0
		for percent := range rate.All(n) {
			p, count = s.atRate(rateKey(percent)), count+1
		}
		if count == 1 {
			p.Net = p.Net.Add(net)
			return p
		}
	}
	return nil
}

func (s *sums) atRate(key string) *part {
	p := s.Standard[key]
	if p == nil {
		p = new(part)
		s.Standard[key], s.rates = p, append(s.rates, key)
	}
	return p
}

// rateKey spells equal rates alike.
func rateKey(percent Node) string {
	n := Digits(percent)
	key := strings.TrimLeft(n.Whole, "0")
	if key == "" {
		key = "0"
	}
	if n.Places() > 0 {
		key += "." + n.Fraction[:n.Places()]
	}
	if n.IsNegative() {
		key = "-" + key
	}
	return key
}

func (p *part) OrZero() part {
	if p == nil {
		return part{}
	}
	return *p
}
