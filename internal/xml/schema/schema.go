// Package schema knows the shape of UBL 2.1 invoices and credit notes: every
// element that they and their extensions may hold, with its content, order and cardinality.
package schema

//go:generate go run ../../dev/gen/schematable table_gen.go

import (
	"sort"
	"strings"
	"sync"
)

// Space is an XML namespace.
type Space uint8

// The namespaces of UBL and of its signatures. Foreign is any other, and None is none.
const (
	Foreign Space = iota
	Invoice
	CreditNote
	CAC
	CBC
	EXT
	SIG
	SAC
	SBC
	DS
	XAdES
	XAdES141
	None
)

const urn = "urn:oasis:names:specification:ubl:schema:xsd:"

var spaces = [...]struct{ uri, prefix string }{
	Invoice:    {urn + "Invoice-2", ""},
	CreditNote: {urn + "CreditNote-2", ""},
	CAC:        {urn + "CommonAggregateComponents-2", "cac:"},
	CBC:        {urn + "CommonBasicComponents-2", "cbc:"},
	EXT:        {urn + "CommonExtensionComponents-2", "ext:"},
	SIG:        {urn + "CommonSignatureComponents-2", "sig:"},
	SAC:        {urn + "SignatureAggregateComponents-2", "sac:"},
	SBC:        {urn + "SignatureBasicComponents-2", "sbc:"},
	DS:         {"http://www.w3.org/2000/09/xmldsig#", "ds:"},
	XAdES:      {"http://uri.etsi.org/01903/v1.3.2#", "xades:"},
	XAdES141:   {"http://uri.etsi.org/01903/v1.4.1#", "xades141:"},
	None:       {},
}

// SpaceOf returns the namespace with this URI.
func SpaceOf(uri string) Space {
	for s := Invoice; s <= None; s++ {
		if spaces[s].uri == uri {
			return s
		}
	}
	return Foreign
}

// URI returns the namespace's name.
func (s Space) URI() string { return spaces[s].uri }

// Content is what an element holds.
type Content uint8

// The kinds of content. Any is unchecked; Sequence is child elements.
const (
	Any Content = iota
	Sequence
	Amount
	Binary
	Code
	Date
	Identifier
	Indicator
	Measure
	Numeric
	Quantity
	Text
	Time
)

// IsNumber reports whether the content is a decimal number.
func (c Content) IsNumber() bool {
	return c == Amount || c == Measure || c == Numeric || c == Quantity
}

var attributes = [...][]string{
	Amount:     {"currencyID", "currencyCodeListVersionID"},
	Binary:     {"mimeCode", "filename", "format", "encodingCode", "characterSetCode", "uri"},
	Code:       {"name", "listID", "listVersionID", "listAgencyID", "listAgencyName", "listName", "languageID", "listURI", "listSchemeURI"},
	Identifier: {"schemeID", "schemeName", "schemeAgencyID", "schemeAgencyName", "schemeVersionID", "schemeDataURI", "schemeURI"},
	Measure:    {"unitCode", "unitCodeListVersionID"},
	Numeric:    {"format"},
	Quantity:   {"unitCode", "unitCodeListID", "unitCodeListAgencyID", "unitCodeListAgencyName"},
	Text:       {"languageID", "languageLocaleID"},
	Time:       nil,
}

// Attributes returns the attributes that the content allows.
func (c Content) Attributes() []string { return attributes[c] }

// Required returns the attribute that the content must have, if any.
func (c Content) Required() string {
	if c == Amount || c == Binary || c == Measure {
		return attributes[c][0]
	}
	return ""
}

// Name identifies an element of UBL. The zero Name is any other element.
type Name uint16

// Count is the number of Names, the zero one included.
const Count = len(elements)

// Child is one place in a sequence.
type Child struct {
	Name              Name
	Required, Repeats bool
}

type element struct {
	local    string
	kind     string // the name of its type, without "Type"
	space    Space
	content  Content
	children []Child
}

// Local returns the name without a prefix.
func (n Name) Local() string { return elements[n].local }

// Space returns the element's namespace.
func (n Name) Space() Space { return elements[n].space }

// Type returns the name of the element's type, which is in the same namespace.
func (n Name) Type() string { return elements[n].kind + "Type" }

// OfType returns an element of that type, or zero.
func OfType(space Space, name string) Name {
	kind, ok := strings.CutSuffix(name, "Type")
	for i := 1; ok && i < Count; i++ {
		if elements[i].space == space && elements[i].kind == kind {
			return Name(i)
		}
	}
	return 0
}

// Content returns what the element holds.
func (n Name) Content() Content { return elements[n].content }

// Children returns the element's sequence, in order.
func (n Name) Children() []Child { return elements[n].children }

var qualified = sync.OnceValue(func() (names *[Count]string) {
	names = new([Count]string)
	for i, e := range &elements {
		names[i] = spaces[e.space].prefix + e.local
	}
	return names
})

// String returns the name with its usual prefix.
func (n Name) String() string { return qualified()[n] }

// slots is the size of byLocal: a power of two, and over twice Count.
const slots = 4096

// byLocal is a hash table of the elements, with open addressing. Parsing looks
// up every tag, and a map would be slower to fill at start-up.
var byLocal = sync.OnceValue(func() *[slots]Name {
	var table [slots]Name
	for name := Name(1); int(name) < Count; name++ {
		at := slotOf(name.Local())
		for table[at] != 0 {
			at = (at + 1) % slots
		}
		table[at] = name
	}
	return &table
})

func slotOf(local string) uint {
	n := len(local)
	if n == 0 {
		return 0
	}
	hash := uint(n)
	for _, at := range [...]int{0, n / 4, n / 2, n - 1 - n/4, n - 1} {
		hash = hash*31 + uint(local[at])
	}
	return hash % slots
}

// Lookup returns the element of that namespace and name, or zero.
func Lookup(space Space, local string) Name {
	table := byLocal()
	for at := slotOf(local); table[at] != 0; at = (at + 1) % slots {
		if e := &elements[table[at]]; e.space == space && e.local == local {
			return table[at]
		}
	}
	return 0
}

// Named returns the element that the program's own tables call local; where
// two namespaces share the name, the aggregate. It panics if there is none.
func Named(local string) Name {
	i := sort.Search(Count, func(i int) bool { return elements[i].local >= local })
	if i == 0 || i == Count || elements[i].local != local {
		panic("schema: UBL has no element " + local)
	}
	return Name(i)
}
