package ruleset

import "github.com/pint-om/pintom/internal/xml/schema"

// A few official rules search with //, and so find UBL's elements inside an extension too.

// nowhere allows the path neither below the root nor at any depth in its extensions.
func nowhere(text string) test {
	p := path(text)
	return allOf(absent(text), func(c *checker, _ node) {
		for n := range c.inExtensions {
			if p.Ends(n) {
				c.fail(n)
			}
		}
	})
}

// inExtensions yields every element below ext:UBLExtensions, which can only be
// the root's first child.
func (c *checker) inExtensions(yield func(node) bool) {
	extensions := c.root.First
	if extensions == nil || extensions.Name.Space() != schema.EXT {
		return
	}
	for n := extensions.First; n != nil && n != extensions.Next && yield(n); {
		n = n.Following()
	}
}

// readExtensions adds what the extensions hold to the facts that such rules use.
func (c *checker) readExtensions() {
	for n := range c.inExtensions {
		switch {
		case linesPath.Ends(n): // ibr-co-10
			sums := c.sumsOf()
			sums.lines = sums.lines.add(value(netPath.First(n)))
		case c.despatch == nil && despatchPath.Ends(n): // ibr-092
			c.despatch = n
		}
	}
}

// ofOwnLine reports whether n is the child of one of the document's own lines, not of one in an extension.
func (c *checker) ofOwnLine(n node) bool { return n.Parent.Parent == c.root }
