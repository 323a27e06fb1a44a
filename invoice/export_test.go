package invoice

import (
	"io"

	"github.com/pint-om/pintom/internal/ruleset"
)

// These let a test go by other releases of PINT OM than the supported ones.

func ReadUnder(h ruleset.History, r io.Reader) (*Invoice, error) { return readUnder(r, releases{h}) }

// ZeroUnder returns an invoice for a decoder to fill.
func ZeroUnder(h ruleset.History) *Invoice { return &Invoice{releases: releases{h}} }

func (b *Builder) Under(h ruleset.History) *Builder {
	c := b.copy()
	c.releases = releases{h}
	return c
}
