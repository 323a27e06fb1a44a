package engine

import (
	"fmt"
	"slices"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// reportSplit reports those of the divided values at which the official validator stops.
func (c *Checker) reportSplit(divided []Node) {
	for _, n := range divided {
		matches := func(p xmltree.Path) bool { return p.Ends(n) }
		if slices.ContainsFunc(c.Release.patterns(), func(p Pattern) bool { return slices.ContainsFunc(p.Undivided, matches) }) {
			c.Abort(n, n, fmt.Sprintf("a comment or processing instruction divides the value of %s, and the official validator stops there; move it out", n.Tag()))
		}
	}
}
