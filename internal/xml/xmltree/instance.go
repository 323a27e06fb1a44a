package xmltree

import (
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// The names under which the tree keeps two of the xsi attributes. The value
// of xsiType is the namespace of the type, a space, and its name.
const (
	xsiNil  = "{" + xsiSpace + "}nil"
	xsiType = "{" + xsiSpace + "}type"
)

// instanceAttribute takes an xsi attribute. Those that cannot change what a
// UBL element means are checked here, and stay out of the tree.
func (p *parser) instanceAttribute(n *Node, a xml.Attr) {
	var fault string
	switch name := a.Name.Local; {
	case name == "schemaLocation":
		for _, uri := range strings.Split(xsdvalue.Collapse(a.Value), " ") {
			if !xsdvalue.IsURI(uri) {
				fault = fmt.Sprintf("must be a list of URIs, and %q is none", suggest.Shorten(uri))
			}
		}
	case name == "noNamespaceSchemaLocation":
		if !xsdvalue.IsURI(a.Value) {
			fault = fmt.Sprintf("must be a URI, not %q", suggest.Shorten(a.Value))
		}
	case name == "type":
		fault = p.instanceType(n, xsdvalue.Trim(a.Value))
	case name == "nil" || n.Name == 0:
		p.arena.AddAttr(n, attributeName(n.Name, a.Name), a.Value)
	default:
		fault = "is no attribute of XML Schema, which has only schemaLocation, noNamespaceSchemaLocation, type and nil"
	}
	if fault != "" {
		name := "xsi:" + suggest.Shorten(a.Name.Local)
		p.flaws.add(BreaksSchema, n, "/@"+name, name+" on "+suggest.Shorten(n.Tag())+" "+fault)
	}
}

// instanceType returns what is wrong with an xsi:type. No type of UBL derives
// from another element's, so an element of UBL can only name its own.
func (p *parser) instanceType(n *Node, value string) (fault string) {
	prefix, local, prefixed := strings.Cut(value, ":")
	if !prefixed {
		prefix, local = "", value
	}
	b, bound := p.lookup(prefix)
	switch {
	case p.embedded && b.uri == "": // declared further out, for all that we know
	case !bound || prefixed && prefix == "":
		return fmt.Sprintf("has the value %q, whose prefix is not declared", suggest.Shorten(value))
	case n.Name == 0:
		p.arena.AddAttr(n, xsiType, b.uri+" "+local)
	case b.space != n.Name.Space() || local != n.Name.Type():
		return fmt.Sprintf("may only name the element's own type, %s, not %q; remove it", n.Name.Type(), suggest.Shorten(value))
	}
	return ""
}

// xsdSpace is the namespace of XML Schema's own types.
const xsdSpace = "http://www.w3.org/2001/XMLSchema"

// namedType returns the type that xsi:type names on an element that UBL does not know.
func namedType(n *Node) (uri, local string, ok bool) {
	value, ok := n.Lookup(xsiType)
	if !ok {
		return "", "", false
	}
	uri, local, _ = strings.Cut(value, " ")
	return uri, local, true
}

// typed checks an element that no schema declares against the type that it names.
func (c *checker) typed(n *Node, uri, local string) {
	space := schema.SpaceOf(uri)
	if t := schema.SignatureType(space, local); t != nil && space != schema.Foreign {
		c.against(n, t)
		return
	}
	if name := schema.OfType(space, local); name != 0 {
		c.element(disguised(n, name))
		return
	}
	switch {
	case uri == xsdSpace && local == "anyType", strings.HasSuffix(uri, ":UnqualifiedDataTypes-2"):
		c.children(n)
	case uri == xsdSpace && xsdvalue.IsType(local):
		c.against(n, &schema.Type{Name: local, Value: local})
	default:
		c.add(BreaksSchema, n, "/@xsi:type", fmt.Sprintf("xsi:type on %s names %q, a type that the UBL schema does not know; remove it", suggest.Shorten(n.Tag()), suggest.Shorten(local)))
	}
}

// disguised returns a stand-in for n that has the name of a UBL element.
func disguised(n *Node, name schema.Name) *Node {
	standIn := *n
	standIn.Name, standIn.Attrs = name, nil
	for a := n.Attrs; a != nil; a = a.Next {
		if a.Name != "" && a.Name != xsiType && a.Name != xsiNil {
			standIn.SetAttr(a.Name, a.Value)
		}
	}
	return &standIn
}
