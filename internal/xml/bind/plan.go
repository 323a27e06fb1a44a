// Package bind moves a document between its typed structs and its tree. The
// structs' xml tags say which elements are in the model, and the schema says
// in what order they stand.
package bind

import (
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/pint-om/pintom/internal/xml/schema"
)

// A plan ties one struct type to one element.
type plan struct {
	text      int // the chardata field, or -1
	attrs     []attrField
	children  []childField // in schema order
	misplaced []childField // fields that this element has no place for
}

type attrField struct {
	name  string
	index int
}

type childField struct {
	name   schema.Name
	index  int
	kind   reflect.Kind // String, Struct, Pointer or Slice
	always bool         // written even when empty
	plan   *plan        // nil for plain text
}

func (p *plan) child(name schema.Name) *childField {
	if p != nil {
		for i := range p.children {
			if p.children[i].name == name {
				return &p.children[i]
			}
		}
	}
	return nil
}

func (p *plan) attr(name string) int {
	if p != nil {
		for _, a := range p.attrs {
			if a.name == name {
				return a.index
			}
		}
	}
	return -1
}

type planKey struct {
	goType reflect.Type
	name   schema.Name
}

var rootPlans sync.Map // planKey to *plan

func planFor(t reflect.Type, root schema.Name) *plan {
	key := planKey{t, root}
	p, ok := rootPlans.Load(key)
	if !ok {
		p, _ = rootPlans.LoadOrStore(key, newPlan(key, map[planKey]*plan{}))
	}
	return p.(*plan)
}

// creditNoteNames are the elements that a credit note calls otherwise. One
// field serves both names.
var creditNoteNames = map[string]string{
	"InvoiceTypeCode": "CreditNoteTypeCode", "InvoiceLine": "CreditNoteLine", "InvoicedQuantity": "CreditedQuantity",
}

func newPlan(key planKey, made map[planKey]*plan) *plan {
	if key.goType.Kind() != reflect.Struct {
		return nil
	}
	if p := made[key]; p != nil {
		return p
	}
	p := &plan{text: -1}
	made[key] = p
	place := func(name schema.Name) int {
		return slices.IndexFunc(key.name.Children(), func(c schema.Child) bool { return c.Name == name })
	}
	for i := range key.goType.NumField() {
		field := key.goType.Field(i)
		tag, options, _ := strings.Cut(field.Tag.Get("xml"), ",")
		switch {
		case tag == "-":
		case options == "chardata":
			p.text = i
		case strings.HasPrefix(options, "attr"):
			p.attrs = append(p.attrs, attrField{tag, i})
		default:
			_, local, _ := strings.Cut(tag, ":")
			c := childField{name: schema.Named(local), index: i, kind: field.Type.Kind(), always: options != "omitempty"}
			if other, ok := creditNoteNames[local]; ok && place(c.name) < 0 {
				c.name = schema.Named(other)
			}
			inner := field.Type
			if c.kind == reflect.Pointer || c.kind == reflect.Slice {
				inner = inner.Elem()
			}
			c.plan = newPlan(planKey{inner, c.name}, made)
			if place(c.name) < 0 {
				p.misplaced = append(p.misplaced, c)
			} else {
				p.children = append(p.children, c)
			}
		}
	}
	slices.SortFunc(p.children, func(a, b childField) int { return place(a.name) - place(b.name) })
	return p
}
