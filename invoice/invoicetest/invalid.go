package invoicetest

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/invoice"
)

// Invalid returns a document on which the official validator raises the rule,
// for testing a receiver's error handling. It may break other rules too. For
// the two rules that are warnings, the document is otherwise valid.
func Invalid(rule string) ([]byte, error) {
	r, ok := recipes()[rule]
	if !ok {
		return nil, fmt.Errorf("there is no invalid document for the rule %q; see InvalidRules", rule)
	}
	inv, err := r.base.Build()
	if err != nil {
		return nil, err
	}
	valid, err := inv.XML()
	if err != nil {
		return nil, err
	}
	root, err := xmltree.Parse(bytes.NewReader(valid))
	if err != nil {
		return nil, err
	}
	for _, edit := range r.edits {
		apply(root, edit)
	}
	return root.XML()
}

// InvalidRules returns the sorted IDs that [Invalid] takes: every Oman rule
// that the official validator can raise, and the commonest shared ones.
func InvalidRules() []string { return slices.Sorted(maps.Keys(recipes())) }

// A recipe is a valid document and the edits that break it:
//
//	-Path            removes the element
//	+Path            repeats it
//	Path := text     sets its text, and adds it if need be
//	Path @name := x  sets an attribute
type recipe struct {
	base  *invoice.Builder
	edits []string
}

func apply(root *xmltree.Node, edit string) {
	switch edit[0] {
	case '-':
		xmltree.NewPath(edit[1:]).First(root).Remove()
	case '+':
		n := xmltree.NewPath(edit[1:]).First(root)
		n.Parent.Insert(n.Clone())
	default:
		target, value, _ := strings.Cut(edit, " := ")
		path, attr, isAttr := strings.Cut(target, " @")
		if n := xmltree.NewPath(path).Make(root); isAttr {
			n.SetAttr(attr, value)
		} else {
			n.Text = value
		}
	}
}
