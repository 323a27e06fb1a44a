package tax

import (
	"iter"
	"slices"
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/exact"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// A Share is the amounts that fall under one category, or one category and rate.
type Share struct {
	Lines       exact.Number
	Adjustments exact.Number // the charges less the allowances
	HasLines    bool

	last Node // counted once, though it may have several categories
}

// Total returns the lines and charges less the allowances.
func (s Share) Total() exact.Number { return s.Lines.Add(s.Adjustments) }

// A Key names a [Share]. An empty Rate stands for all rates.
type Key struct{ Code, Rate string }

// RateOf spells the rate of a category, and equal rates alike.
func RateOf(category Node) string {
	if percent := RatePath.First(category); percent != nil {
		n := Digits(percent)
		if n.IsZero() {
			return "0"
		}
		rate := strings.TrimLeft(n.Whole, "0") + "." + n.Fraction[:n.Places()]
		if n.Minus {
			return "-" + rate
		}
		return rate
	}
	return ""
}

// ratedCodes is the categories that some rule sums rate by rate.
const ratedCodes = "S N"

// KeysOf yields the keys that the categories at a path put an element under.
// As in the official rules, a code of one category also goes with the rate of another.
func KeysOf(n Node, categories xmltree.Path) iter.Seq[Key] {
	return func(yield func(Key) bool) {
		var rated []string
		for category := range categories.All(n) {
			code := Code(category)
			if OneOf(code, ratedCodes) && !slices.Contains(rated, code) {
				rated = append(rated, code)
			}
			if !yield(Key{Code: code}) {
				return
			}
		}
		for _, code := range rated {
			for category := range categories.All(n) {
				if !yield(Key{code, RateOf(category)}) {
					return
				}
			}
		}
	}
}

// shares is the shares of each element that has a tax total: the document, or now and then a line.
type shares map[Node]map[Key]Share

var lineCategoryPath = Path(LineCategory)

// ShareOf returns the amounts that a breakdown's category stands for.
func ShareOf(c *Checker, category Node, key Key) Share {
	known := *Remember(c, func(*Checker) *shares { return &shares{} })
	holder := category.Parent.Parent.Parent
	if known[holder] == nil {
		known[holder] = readShares(c, holder)
	}
	return known[holder][key]
}

func readShares(c *Checker, holder Node) map[Key]Share {
	all := map[Key]Share{}
	count := func(n Node, categories xmltree.Path, add func(*Share)) {
		for key := range KeysOf(n, categories) {
			if share := all[key]; share.last != n {
				share.last = n
				add(&share)
				all[key] = share
			}
		}
	}
	for line := range LinesPath.All(holder) {
		count(line, lineCategoryPath, func(s *Share) { s.Lines, s.HasLines = s.Lines.Add(Value(NetPath.First(line))), true })
	}
	for adjustment := range AllowanceChargePath.All(holder) {
		amount := Value(AmountPath.First(adjustment))
		if !pint.IsCharge(c, adjustment) {
			amount = amount.Neg()
		}
		count(adjustment, OwnCategoryPath, func(s *Share) { s.Adjustments = s.Adjustments.Add(amount) })
	}
	return all
}

// TaxableIsShare tests a breakdown's category: the taxable amount must be exactly its lines and charges less its allowances.
func TaxableIsShare(c *Checker, n Node) {
	c.Expect(n.Parent, TaxablePath, ShareOf(c, n, Key{Code: Code(n)}).Total())
}
