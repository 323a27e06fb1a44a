package ruleset

import (
	"strings"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// sums is what the lines, allowances and charges add up to.
type sums struct {
	lineCount int
	lines     exact
	category  map[string]*part // E, O and Z
	standard  map[string]*part // by rate, as rateKey spells it
	rates     []string         // of standard-rated amounts, in order of appearance
}

type part struct{ net, vat exact }

var (
	lineCategoryPath = path("Item/ClassifiedTaxCategory/ID")
	lineRatePath     = path("Item/ClassifiedTaxCategory/Percent")
	lineVATPath      = path("ItemPriceExtension/TaxTotal/TaxAmount")
	categoryPath     = path("TaxCategory/ID")
	categoryRatePath = path("TaxCategory/Percent")
)

func (c *checker) sumsOf() *sums {
	if c.sums != nil {
		return c.sums
	}
	s := &sums{category: map[string]*part{}, standard: map[string]*part{}}
	for l := range linesPath.All(c.root) {
		net := value(netPath.First(l))
		s.lineCount++
		s.lines = s.lines.add(net)
		if p := s.add(l, lineCategoryPath, lineRatePath, net); p != nil {
			p.vat = p.vat.add(sum(l, lineVATPath))
		}
	}
	for a := range allowanceChargePath.All(c.root) {
		// Oman's rules take only these spellings of the indicator.
		indicator, amount := indicatorPath.First(a).Text, value(amountPath.First(a))
		if indicator == "false" {
			amount = amount.neg()
		} else if indicator != "true" {
			continue
		}
		if p := s.add(a, categoryPath, categoryRatePath, amount); p != nil {
			p.vat = p.vat.add(percentOf(amount, value(categoryRatePath.First(a))))
		}
	}
	c.sums = s
	return s
}

// add counts an amount under its category, and returns its standard-rate part if it has one.
func (s *sums) add(n node, category, rate xmltree.Path, net exact) *part {
	switch id := category.First(n).Value(); id {
	case "E", "O", "Z":
		if s.category[id] == nil {
			s.category[id] = new(part)
		}
		s.category[id].net = s.category[id].net.add(net)
	case "S":
		var p *part
		count := 0
		for percent := range rate.All(n) {
			p, count = s.atRate(rateKey(percent)), count+1
		}
		if count == 1 {
			p.net = p.net.add(net)
			return p
		}
	}
	return nil
}

func (s *sums) atRate(key string) *part {
	p := s.standard[key]
	if p == nil {
		p = new(part)
		s.standard[key], s.rates = p, append(s.rates, key)
	}
	return p
}

// rateKey spells equal rates alike.
func rateKey(percent node) string {
	n := digits(percent)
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

func (p *part) orZero() part {
	if p == nil {
		return part{}
	}
	return *p
}
