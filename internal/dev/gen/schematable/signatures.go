package main

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// signatureFiles are the schemas of signatures, under their names in package schema.
var signatureFiles = []struct{ space, file string }{
	{"SIG", "UBL-CommonSignatureComponents-2.1.xsd"},
	{"SAC", "UBL-SignatureAggregateComponents-2.1.xsd"},
	{"SBC", "UBL-SignatureBasicComponents-2.1.xsd"},
	{"DS", "UBL-xmldsig-core-schema-2.1.xsd"},
	{"XAdES", "UBL-XAdESv132-2.1.xsd"},
	{"XAdES141", "UBL-XAdESv141-2.1.xsd"},
}

// A declaration is any element of an XSD file.
type declaration struct {
	XMLName xml.Name
	Attrs   []xml.Attr    `xml:",any,attr"`
	Parts   []declaration `xml:",any"`
}

func (d declaration) attr(name string) string {
	for _, a := range d.Attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// builtIn is the space of XML Schema's own types.
const builtIn = "Foreign"

type signatureSchemas struct {
	elements, types map[key]declaration
	order           []key // of the types, as in the table
	table           []string
}

// signatureTables returns the Go source of the types and global elements of signatures.
func signatureTables(dir string) (string, error) {
	s := signatureSchemas{elements: map[key]declaration{}, types: map[key]declaration{}}
	var globals []key
	for _, f := range signatureFiles {
		data, err := os.ReadFile(filepath.Join(dir, "common", f.file))
		if err != nil {
			return "", err
		}
		var root declaration
		if err := xml.Unmarshal(data, &root); err != nil {
			return "", fmt.Errorf("%s: %w", f.file, err)
		}
		for _, d := range root.Parts {
			k := key{f.space, d.attr("name")}
			switch d.XMLName.Local {
			case "element":
				s.elements[k] = d
				globals = append(globals, k)
			case "complexType", "simpleType":
				s.types[k] = d
			}
		}
	}
	var elements strings.Builder
	for _, k := range globals {
		fmt.Fprintf(&elements, "{%s},\n", s.element(k.space, s.elements[k]))
	}
	return fmt.Sprintf("var signatureElements = [...]Particle{\n%s}\n\nvar signatureTypes = [...]Type{\n%s}\n", &elements, strings.Join(s.table, "")), nil
}

// find resolves a reference in the file of a space.
func (s *signatureSchemas) find(space, ref string) key {
	prefix, name, prefixed := strings.Cut(ref, ":")
	switch {
	case prefix == "xades":
		return key{"XAdES", name}
	case prefix == "xsd":
		return key{builtIn, name}
	case !prefixed && space == "DS": // whose default namespace is XML Schema's
		return key{builtIn, ref}
	}
	return resolve(space, ref)
}

// element returns the fields of the particle for an element or a reference to one.
func (s *signatureSchemas) element(space string, d declaration) string {
	if ref := d.attr("ref"); ref != "" {
		k := s.find(space, ref)
		if global, ok := s.elements[k]; ok {
			return s.element(k.space, global)
		}
		return fmt.Sprintf("Space: %s, Local: %q, typeAt: -1", k.space, k.name)
	}
	at := s.typeAt(s.find(space, cmp.Or(d.attr("type"), "xsd:anyType")))
	return fmt.Sprintf("Space: %s, Local: %q, typeAt: %d", space, d.attr("name"), at)
}

// typeAt returns a type's place in the table, and adds it on first use.
func (s *signatureSchemas) typeAt(k key) int {
	if at := slices.Index(s.order, k); at >= 0 {
		return at
	}
	at := len(s.order)
	s.order, s.table = append(s.order, k), append(s.table, "")
	var t typeFields
	s.derive(&t, k)
	s.table[at] = fmt.Sprintf("{Space: %s, Name: %q%s},\n", k.space, k.name, t.source())
	return at
}

type typeFields struct {
	value, content    string
	mixed             bool
	words, attributes []string
}

func (t typeFields) source() (fields string) {
	switch {
	case t.value == "anyType":
		return ", Open: true"
	case t.value != "":
		fields += fmt.Sprintf(", Value: %q", t.value)
	case t.content != "":
		fields += ", Content: &Particle" + t.content
	}
	if t.mixed {
		fields += ", Mixed: true"
	}
	if t.attributes != nil {
		fields += ", Attributes: []Attribute{" + strings.Join(t.attributes, ", ") + "}"
	}
	return fields
}

func (s *signatureSchemas) derive(t *typeFields, k key) {
	switch k.space {
	case builtIn:
		t.value = k.name
	case "UDT": // only its IdentifierType is used
		t.value = "normalizedString"
		for _, name := range strings.Fields("schemeID schemeName schemeAgencyID schemeAgencyName schemeVersionID") {
			t.attributes = append(t.attributes, fmt.Sprintf(`{%q, "string", false, ""}`, name))
		}
		t.attributes = append(t.attributes, `{"schemeDataURI", "anyURI", false, ""}`, `{"schemeURI", "anyURI", false, ""}`)
	default:
		t.mixed = s.types[k].attr("mixed") == "true"
		s.collect(t, k.space, s.types[k])
	}
}

func (s *signatureSchemas) collect(t *typeFields, space string, d declaration) {
	for _, part := range d.Parts {
		switch part.XMLName.Local {
		case "sequence", "choice":
			t.content = s.particle(space, part)
		case "attribute":
			var value typeFields
			s.derive(&value, s.find(space, part.attr("type")))
			attribute := fmt.Sprintf("{%q, %q, %t, %q}", part.attr("name"), value.value, part.attr("use") == "required", strings.Join(value.words, " "))
			t.attributes = append(t.attributes, attribute)
		case "enumeration":
			t.words = append(t.words, part.attr("value"))
		case "extension", "restriction":
			if d.XMLName.Local != "complexContent" { // there a restriction restates all that it keeps
				s.derive(t, s.find(space, part.attr("base")))
			}
			s.collect(t, space, part)
		case "simpleContent", "complexContent":
			s.collect(t, space, part)
		}
	}
}

func (s *signatureSchemas) particle(space string, d declaration) string {
	var fields string
	switch d.XMLName.Local {
	case "element":
		fields = s.element(space, d)
	case "any":
		fields = "Kind: AnyElement"
		if d.attr("namespace") == "##other" {
			fields = "Kind: OtherElement, Space: " + space
		}
		if d.attr("processContents") != "lax" {
			fields += ", Strict: true"
		}
	case "choice":
		fields = "Kind: OneOf, " + s.parts(space, d)
	default:
		fields = "Kind: InOrder, " + s.parts(space, d)
	}
	if d.attr("minOccurs") == "0" {
		fields += ", Optional: true"
	}
	if d.attr("maxOccurs") == "unbounded" {
		fields += ", Repeats: true"
	}
	return "{" + fields + "}"
}

func (s *signatureSchemas) parts(space string, d declaration) string {
	var parts []string
	for _, part := range d.Parts {
		if part.XMLName.Local != "annotation" {
			parts = append(parts, s.particle(space, part))
		}
	}
	return "Parts: []Particle{" + strings.Join(parts, ", ") + "}"
}
