package doubts

import (
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

func unitDoubts() []Group {
	return []Group{On(Quantity + "[@unitCode]").Check(
		doubt("UNIT", "the unit's code is spelled like an everyday abbreviation, and means another unit", func(c *Checker, n Node) {
			unit := xsdvalue.Collapse(n.Attr("unitCode"))
			if c.PassedBefore(unit) {
				return
			}
			if means, wanted, ok := vocabulary.FalseFriend(unit); ok {
				c.ReportExpected(n, "/@unitCode", Found(unit)+", which is "+means+"; write "+vocabulary.Unit.Describe(wanted), wanted)
			} else {
				c.Passed(unit)
			}
		}).As(KindUnusual),
	)}
}
