package rules_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/rules"
)

// TestAgreesWithOfficialOnMutations edits the official examples at random and
// compares verdicts and rule IDs with the official validator.
func TestAgreesWithOfficialOnMutations(t *testing.T) {
	testenv.NeedOfficial(t)
	m := newMutator(t, uint64(testenv.Count(t, "PINTOM_SEED", 1)))
	var documents [][]byte
	var edits []string
	for range testenv.Count(t, "PINTOM_MUTATIONS", 1000) {
		root := pick(m, m.bases).Clone()
		var done []string
		for range 1 + m.IntN(4) {
			done = append(done, m.mutate(root))
		}
		document, err := root.XML()
		require.NoError(t, err)
		documents, edits = append(documents, document), append(edits, strings.Join(done, "; "))
	}
	compareWithOfficial(t, documents, edits)
}

// compareWithOfficial needs the same verdict, and the same rule IDs where the official validator reaches the rules.
func compareWithOfficial(t *testing.T, documents [][]byte, edits []string) {
	stages := map[string]int{}
	for i, want := range testenv.Official(t, documents) {
		got := validate(t, documents[i])
		errors := got.Of(rules.SeverityError).Rules()
		stage, same := "rules", slices.Equal(want.Errors, errors) && slices.Equal(want.Warnings, got.Of(rules.SeverityWarning).Rules())
		switch {
		case strings.HasPrefix(want.SchemaError, "cvc-"):
			// It stops at its first fault, and pintom may find the XML broken further on.
			stage, same = "schema", got.Has(rules.RuleSchema) || got.Has(rules.RuleXML) || got.Has("BTOM-PRE-001")
		case want.SchemaError != "":
			stage, same = "XML", !got.Valid()
		case want.Crash != "":
			stage, same = "abort", !got.Valid()
		case want.Valid:
			stage = "valid"
		}
		stages[stage]++
		if !same {
			t.Errorf("%d: %s\nofficial: %.200v\npintom: %v", i, edits[i], want, errors)
		}
	}
	t.Log(stages)
}

type mutator struct {
	*rand.Rand
	bases    []*xmltree.Node
	children map[schema.Name][]*xmltree.Node // seen below an element of that name
	values   map[schema.Name][]string
}

func pick[T any](m *mutator, from []T) T { return from[m.IntN(len(from))] }

func newMutator(t *testing.T, seed uint64) *mutator {
	m := &mutator{Rand: rand.New(rand.NewPCG(seed, 0)), children: map[schema.Name][]*xmltree.Node{}, values: map[schema.Name][]string{}}
	for _, pattern := range []string{"pint-om/examples/*/*.xml", "pint-om/worked/*.xml", "foreign/*/*.xml"} {
		find := testenv.ExtraFiles
		if strings.Contains(pattern, "examples") {
			find = testenv.SharedFiles
		}
		for _, file := range find(t, pattern) {
			root, err := xmltree.Parse(bytes.NewReader(testenv.ReadFile(t, file)))
			require.NoError(t, err, file)
			if strings.Contains(pattern, "worked") {
				m.bases = append(m.bases, root, root, root, root, root)
			} else if strings.Contains(pattern, "examples") || m.IntN(6) == 0 {
				m.bases = append(m.bases, root)
			}
			for n := root.First; n != nil; n = n.Following() {
				m.children[n.Parent.Name] = append(m.children[n.Parent.Name], n)
				m.values[n.Name] = append(m.values[n.Name], n.Text)
			}
		}
	}
	return m
}

var oddValues = map[schema.Content][]string{
	schema.Numeric:   strings.Split("0|-0|-1|5|5.00|5.000|05|+5|.5|5.|100|100.01|0.005|-0.005|1.2345|0.12345678| 5 |3|1e2|", "|"),
	schema.Date:      strings.Split("2025-02-28|2025-02-29|2025-01-31Z|2025-01-31+14:00|2025-01-31-05:00| 2025-01-31|2999-01-01|12025-01-01|-2025-01-01|0000-01-01|2024-12-31", "|"),
	schema.Time:      strings.Split("24:00:00|24:00:01|10:00:00.5|10:00:00Z|10:00:00+04:00|10:00|10:00:60| 10:00:00 ", "|"),
	schema.Indicator: strings.Split("true|false|1|0| true | false|TRUE", "|"),
	schema.Binary:    strings.Split("|QQ==|QR==|QQ|QU JD|QUI=|QUJ=|====", "|"),
	schema.Text: strings.Split("| |0|130|50|1.3e2|PDR|PM_TOTAL|S|E|Z|O| S |G|VAT|GST|OM|MO|OMR|USD|XXX| OMR|997770000099|VATZR-OM-09|VATZR-OM-12|VATEX-OM-02|"+
		"VATPM-OM-01|381|383|389|261|380|710110000000|010121100001|OM 1234567890|DK12345678|IT00743110157|IT00743110158|991825827|0403170701|51824753556|"+
		"RSSMRA85T10A562S|12345678901|5560360793|7300010000001|ABC123|12.345|12.3456", "|"),
}

var attributeValues = strings.Split("|OMR|USD| OMR|0088|0007|0192|0184|0208|0201|0210|0211|9906|9907|0151|0248|SEPA|sepa|MP|CC|HS|SZLN|ICID|CR|H87|KGM|ABT|text/csv|en", "|")

func (m *mutator) text(n *xmltree.Node) string {
	content := n.Name.Content()
	if d, err := decimal.NewFromString(n.Text); err == nil && content.IsNumber() && m.IntN(2) == 0 {
		return d.Add(decimal.New(pick(m, []int64{1, -1, 2, 5, -5, 10, -10, 11, -11, 15, 20}), -3)).String()
	}
	switch seen := m.values[n.Name]; {
	case m.IntN(8) == 0:
		return " " + n.Text + "\n"
	case len(seen) > 0 && m.IntN(3) == 0:
		return pick(m, seen)
	case content.IsNumber():
		content = schema.Numeric
	case oddValues[content] == nil:
		content = schema.Text
	}
	return pick(m, oddValues[content])
}

// invent makes any element of UBL with its required content.
func (m *mutator) invent(name schema.Name, depth int) *xmltree.Node {
	n := &xmltree.Node{Name: name}
	if name.Content() != schema.Sequence {
		n.Text = m.text(n)
	}
	if attr := name.Content().Required(); attr != "" {
		n.SetAttr(attr, pick(m, []string{"OMR", "OMR", "USD"}))
	}
	for _, c := range name.Children() {
		if c.Required || depth < 2 && m.IntN(len(name.Children())) == 0 {
			n.Insert(m.invent(c.Name, depth+1))
		}
	}
	return n
}

func (m *mutator) mutate(root *xmltree.Node) string {
	var all []*xmltree.Node
	for n := root.First; n != nil; n = n.Following() {
		all = append(all, n)
	}
	n := pick(m, all)
	label := n.Parent.Tag() + "/" + n.Tag()
	place := slices.IndexFunc(n.Parent.Name.Children(), func(c schema.Child) bool { return c.Name == n.Name })
	lawless := place < 0 || m.IntN(20) == 0
	switch kind := m.IntN(12); {
	case kind < 2 && (lawless || !n.Parent.Name.Children()[place].Required):
		n.Remove()
		return "remove " + label
	case kind < 4 && (lawless || n.Parent.Name.Children()[place].Repeats):
		n.Parent.Insert(n.Clone())
		return "repeat " + label
	case kind == 4 || kind == 5:
		c := pick(m, n.Parent.Name.Children())
		added := m.invent(c.Name, 0)
		if seen := m.children[n.Parent.Name]; kind == 4 && len(seen) > 0 {
			added = pick(m, seen).Clone()
		}
		fits := slices.ContainsFunc(n.Parent.Name.Children(), func(p schema.Child) bool {
			return p.Name == added.Name && (p.Repeats || !xmltree.NewPath(p.Name.Local()).Has(n.Parent))
		})
		if (fits || lawless) && added.Name.Space() != schema.EXT {
			n.Parent.Insert(added)
			return fmt.Sprintf("add %s/%s %q", n.Parent.Tag(), added.Tag(), added.Text)
		}
	case kind == 6 && m.IntN(2) == 0:
		bitmap := []byte("00000000000000000000")
		bitmap[m.IntN(2)] = '1'
		for range m.IntN(3) {
			bitmap[m.IntN(16)] = '1'
		}
		if code := xmltree.NewPath("InvoiceTypeCode|CreditNoteTypeCode").First(root); code != nil {
			code.SetAttr("name", string(bitmap))
			return "type " + string(bitmap)
		}
	case kind == 7 && n.Attrs != nil && m.IntN(3) == 0:
		label += "/@" + n.Attrs.Name
		n.RemoveAttr(n.Attrs.Name)
		return "remove " + label
	case kind == 7 || kind == 8:
		if names := n.Name.Content().Attributes(); len(names) > 0 {
			name, value := names[m.IntN(min(2, len(names)))], pick(m, attributeValues)
			if n.SetAttr(name, value); name == "schemeID" {
				n.Text = m.text(n)
			}
			return fmt.Sprintf("%s/@%s=%q %q", label, name, value, n.Text)
		}
	case kind > 8 && n.Name.Content() != schema.Sequence:
		n.Text = m.text(n)
		return fmt.Sprintf("%s=%q", label, n.Text)
	}
	return m.mutate(root)
}
