package bind_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/xml/bind"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// document has its fields out of the schema's order, on purpose.
type document struct {
	Lines   []line   `xml:"cac:InvoiceLine"`
	Notes   []string `xml:"cbc:Note"`
	ID      string   `xml:"cbc:ID"`
	DueDate string   `xml:"cbc:DueDate,omitempty"`
	Private string   `xml:"-"`
}

type line struct {
	Quantity *quantity `xml:"cbc:InvoicedQuantity"`
}

type quantity struct {
	Value string `xml:",chardata"`
	Unit  string `xml:"unitCode,attr,omitempty"`
}

func sample() *document {
	return &document{ID: "1", Notes: []string{"a", "b"}, Lines: []line{{&quantity{"2", "KGM"}}, {}}}
}

func outline(root *xmltree.Node) string {
	var tags []string
	for n := root.First; n != nil; n = n.Following() {
		tags = append(tags, strings.TrimSuffix(n.Local()+"="+n.Text, "="))
	}
	return strings.Join(tags, " ")
}

func TestTreeIsInSchemaOrder(t *testing.T) {
	doc := sample()
	doc.DueDate = "d"
	assert.Equal(t, "ID=1 DueDate=d Note=a Note=b InvoiceLine InvoicedQuantity=2 InvoiceLine", outline(bind.Tree(doc, schema.Named("Invoice"))))
	// A credit note has its own names, and no place for a due date.
	assert.Equal(t, "ID=1 Note=a Note=b CreditNoteLine CreditedQuantity=2 CreditNoteLine DueDate=d", outline(bind.Tree(doc, schema.Named("CreditNote"))))
	assert.Equal(t, "ID", outline(bind.Tree(new(document), schema.Named("Invoice"))))
}

func TestFillUndoesTree(t *testing.T) {
	for _, root := range []string{"Invoice", "CreditNote"} {
		var filled document
		bind.Fill(&filled, bind.Tree(sample(), schema.Named(root)))
		assert.Equal(t, sample(), &filled)
	}
}

// withMore is the tree of sample with an element and an attribute that document lacks.
func withMore(t *testing.T) *xmltree.Node {
	written, err := bind.Tree(sample(), schema.Named("Invoice")).XML()
	require.NoError(t, err)
	written = bytes.Replace(written, []byte("<cbc:Note>"), []byte(`<cbc:UUID>u</cbc:UUID><cbc:Note languageID="ar">`), 1)
	root, err := xmltree.Parse(bytes.NewReader(written))
	require.NoError(t, err)
	return root
}

func TestUnheldNamesWhatFillLeavesOut(t *testing.T) {
	var paths []string
	bind.Unheld[document](withMore(t), func(n *xmltree.Node, suffix string) { paths = append(paths, n.XPath()+suffix) })
	assert.Equal(t, []string{"/Invoice/cbc:UUID", "/Invoice/cbc:Note[1]/@languageID"}, paths)
}

func TestUnchangedSeesEveryChange(t *testing.T) {
	root := withMore(t)
	doc := sample()
	doc.Private = "not XML"
	assert.True(t, bind.Unchanged(doc, root))
	for name, change := range map[string]func(*document){
		"text":            func(d *document) { d.ID = "2" },
		"attribute":       func(d *document) { d.Lines[0].Quantity.Unit = "" },
		"value":           func(d *document) { d.Lines[0].Quantity.Value = "3" },
		"added field":     func(d *document) { d.DueDate = "d" },
		"added pointer":   func(d *document) { d.Lines[1].Quantity = new(quantity) },
		"removed pointer": func(d *document) { d.Lines[0].Quantity = nil },
		"longer list":     func(d *document) { d.Notes = append(d.Notes, "") },
		"shorter list":    func(d *document) { d.Notes = d.Notes[:1] },
	} {
		doc := sample()
		change(doc)
		assert.False(t, bind.Unchanged(doc, root), name)
	}
}

func TestCloneSharesNothing(t *testing.T) {
	doc := sample()
	clone := bind.Clone(doc)
	assert.Equal(t, doc, clone)
	clone.Notes[0], clone.Lines[0].Quantity.Unit = "x", "x"
	assert.Equal(t, sample(), doc)
}

func TestALastListCanComeOneEntryAtATime(t *testing.T) {
	header, units := sample(), []string{"KGM", "LTR", "KGM"}
	header.Lines = nil
	reused := &line{new(quantity)}
	root := bind.TreeEndingIn(header, schema.Named("CreditNote"), len(units), func(i int) *line {
		*reused.Quantity = quantity{"1", units[i]}
		return reused
	})
	var filled document
	bind.Fill(&filled, root)
	assert.Equal(t, []line{{&quantity{"1", "KGM"}}, {&quantity{"1", "LTR"}}, {&quantity{"1", "KGM"}}}, filled.Lines)
}

func TestIsBlank(t *testing.T) {
	root := schema.Named("CreditNote")
	assert.True(t, bind.IsBlank(&document{Notes: []string{""}, Lines: []line{{new(quantity)}, {}}, Private: "p"}, root))
	for _, doc := range []*document{{Notes: []string{"", "a"}}, {DueDate: "d"}, {Lines: []line{{&quantity{Unit: "KGM"}}}}, {Lines: []line{{&quantity{Value: "1"}}}}} {
		assert.False(t, bind.IsBlank(doc, root))
	}
}
