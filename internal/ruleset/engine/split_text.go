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
			c.stopAtSplit(n)
		}
	}
}

func (c *Checker) stopAtSplit(n Node) {
	c.Abort(n, n, fmt.Sprintf("a comment or processing instruction divides the value of %s, and the official validator stops there; move it out", n.Tag()))
}

func (c *Checker) noteSplit(divided []Node) {
	if len(divided) > 0 {
		c.divided = map[Node]bool{}
	}
	for _, n := range divided {
		c.divided[n] = true
	}
}

// IsDivided reports whether a comment or processing instruction divides the element's text.
func (c *Checker) IsDivided(n Node) bool { return c.divided[n] }

// ReadWhole is for a group in which the official rules read the element with
// text(), where [Pattern.Undivided] cannot say when they do.
func ReadWhole(c *Checker, n Node) {
	if c.IsDivided(n) {
		c.stopAtSplit(n)
	}
}
