package ruleset

import (
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

func unitDoubts() []group {
	return []group{on(quantity + "[@unitCode]").check(
		doubt("UNIT", "the unit's code is spelled like an everyday abbreviation, and means another unit", func(c *checker, n node) {
			unit := xsdvalue.Collapse(n.Attr("unitCode"))
			if c.listed.has(c.rule, unit) {
				return
			}
			if means, wanted, ok := vocabulary.FalseFriend(unit); ok {
				c.reportExpected(n, "/@unitCode", found(unit)+", which is "+means+"; write "+vocabulary.Unit.Describe(wanted), wanted)
			} else {
				c.listed.add(c.rule, unit)
			}
		}),
	)}
}
