package engine

import "github.com/pint-om/pintom/internal/xml/schema"

// A few official rules search with //, and so find UBL's elements inside an extension too.

// InExtensions yields every element below ext:UBLExtensions, which can only be
// the root's first child.
func (c *Checker) InExtensions(yield func(Node) bool) {
	extensions := c.Root.First
	if extensions == nil || extensions.Name.Space() != schema.EXT {
		return
	}
	for n := extensions.First; n != nil && n != extensions.Next && yield(n); {
		n = n.Following()
	}
}
