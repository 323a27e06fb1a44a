package model

import "sync"

// Lazy is a document's model, made when it is first asked for. An Invoice embeds
// one, so that pintom's other packages reach its model with [Of], and users cannot.
type Lazy struct{ made func() *Document }

// NewLazy returns a model that parse makes once. It is safe for concurrent use.
func NewLazy(parse func() *Document) Lazy { return Lazy{sync.OnceValue(parse)} }

func (l Lazy) document() *Document {
	if l.made == nil {
		return new(Document)
	}
	return l.made()
}

// Of returns the model of an Invoice, which may be zero but not nil.
func Of(invoice interface{ document() *Document }) *Document { return invoice.document() }
