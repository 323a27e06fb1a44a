package xmltree

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// extension checks ext:ExtensionContent. Below it the schema is lax: an
// element that it declares is checked wherever it stands, and any other is free.
func (c *checker) extension(n *Node) {
	c.noText(n)
	switch {
	case n.First == nil || n.First.Next != nil || n.First.Space() == schema.EXT:
		c.add(BreaksSchema, n, "", n.Tag()+" must hold exactly one element of another namespace")
	case n.First.Space() == schema.None:
		c.add(BreaksSchema, n.First, "", suggest.Shorten(n.First.Tag())+" has no namespace, which the first element of an extension needs")
	}
}

// undefined checks an element that UBL's own table lacks.
func (c *checker) undefined(n *Node) {
	if t := schema.SignatureElement(n.space, n.Local()); t != nil {
		c.declared(n, t)
		return
	}
	if value, ok := n.Lookup(xsiNil); ok {
		c.simple(n, "/@xsi:nil", "boolean", value)
	}
	if uri, local, ok := namedType(n); ok {
		c.typed(n, uri, local)
		return
	}
	c.children(n)
}

// declared checks an element of a signature.
func (c *checker) declared(n *Node, t *schema.Type) {
	if n.HasAttr(xsiNil) {
		c.strangeAttribute(n, xsiNil)
	}
	uri, local, named := namedType(n)
	switch {
	case named && t.Open:
		c.typed(n, uri, local)
	case named && (local != t.Name || schema.SpaceOf(uri) != t.Space):
		c.add(BreaksSchema, n, "/@xsi:type", fmt.Sprintf("xsi:type on %s may only name the element's own type, %s; remove it", n.Tag(), t.Name))
	default:
		c.against(n, t)
	}
}

// against checks n and all below it against a type.
func (c *checker) against(n *Node, t *schema.Type) {
	if t.Open {
		c.children(n)
		return
	}
	c.typeAttributes(n, t)
	if t.Content == nil {
		switch {
		case !c.noElements(n):
		case t.Value != "":
			c.simple(n, "", t.Value, n.Text)
		case n.Text != "":
			c.add(BreaksSchema, n, "", n.Tag()+" must be empty")
		}
		return
	}
	if !t.Mixed {
		c.noText(n)
	}
	rest, missing := c.match(t.Content, n.First)
	switch {
	case missing != nil && rest != nil:
		c.add(BreaksSchema, rest, "", fmt.Sprintf("%s needs %s in the place of %s", n.Tag(), expected(missing), suggest.Shorten(rest.Tag())))
	case missing != nil:
		c.add(BreaksSchema, n, "", fmt.Sprintf("%s must contain %s", n.Tag(), expected(missing)))
	case rest != nil:
		c.add(BreaksSchema, rest, "", fmt.Sprintf("%s is not allowed at this place in %s", suggest.Shorten(rest.Tag()), n.Tag()))
	}
}

func (c *checker) typeAttributes(n *Node, t *schema.Type) {
	for a := n.Attrs; a != nil; a = a.Next {
		at := slices.IndexFunc(t.Attributes, func(known schema.Attribute) bool { return known.Name == a.Name })
		switch {
		case a.Name == "" || a.Name == xsiType || a.Name == xsiNil:
		case at < 0:
			c.strangeAttribute(n, a.Name)
		case t.Attributes[at].Words == "":
			c.simple(n, "/@"+a.Name, t.Attributes[at].Value, a.Value)
		case !slices.Contains(strings.Fields(t.Attributes[at].Words), a.Value):
			c.add(BreaksSchema, n, "/@"+a.Name, fmt.Sprintf("%s of %s must be one of %s", a.Name, n.Tag(), t.Attributes[at].Words))
		}
	}
	for _, a := range t.Attributes {
		if a.Required {
			c.requireAttribute(n, a.Name)
		}
	}
}

// simple checks a value against one of XML Schema's own types.
func (c *checker) simple(n *Node, suffix, typeName, value string) {
	valid := xsdvalue.Is(typeName, value)
	value = xsdvalue.Trim(value)
	if typeName == "ID" || typeName == "NCName" {
		valid = isSimpleName(value)
	}
	switch {
	case !valid:
		c.add(BreaksSchema, n, suffix, fmt.Sprintf("%s%s must be an xs:%s, not %q", suggest.Shorten(n.Tag()), suffix, typeName, suggest.Shorten(value)))
	case typeName != "ID":
	case c.ids[value]:
		c.add(BreaksSchema, n, suffix, fmt.Sprintf("the ID %q is used twice", suggest.Shorten(value)))
	default:
		if c.ids == nil {
			c.ids = map[string]bool{}
		}
		c.ids[value] = true
	}
}

// match checks as many siblings from n on as the particle takes, and returns
// the first that it leaves and the particle, if any, that is missing there.
// XML Schema's content models never need to look further ahead than one element.
func (c *checker) match(p *schema.Particle, n *Node) (rest *Node, missing *schema.Particle) {
	if !startsWith(p, n) {
		if mayBeEmpty(p) {
			return n, nil
		}
		return n, p
	}
	n, missing = c.matchOnce(p, n)
	for missing == nil && p.Repeats && startsWith(p, n) {
		n, missing = c.matchOnce(p, n)
	}
	return n, missing
}

func (c *checker) matchOnce(p *schema.Particle, n *Node) (rest *Node, missing *schema.Particle) {
	switch {
	case p.Kind == schema.InOrder:
		for i := 0; i < len(p.Parts) && missing == nil; i++ {
			n, missing = c.match(&p.Parts[i], n)
		}
		return n, missing
	case p.Kind == schema.OneOf:
		at := slices.IndexFunc(p.Parts, func(part schema.Particle) bool { return startsWith(&part, n) })
		return c.match(&p.Parts[at], n)
	case p.Kind == schema.OneElement && p.Type() != nil:
		c.declared(n, p.Type())
	case p.Strict && n.Name == 0 && !n.HasAttr(xsiType) && schema.SignatureElement(n.space, n.Local()) == nil:
		c.add(BreaksSchema, n, "", fmt.Sprintf("%s may hold only elements that the UBL schema declares, and %s is none", n.Parent.Tag(), suggest.Shorten(n.Tag())))
	default:
		c.element(n)
	}
	return n.Next, nil
}

func startsWith(p *schema.Particle, n *Node) bool {
	switch {
	case n == nil:
		return false
	case p.Kind == schema.OneElement:
		return n.Space() == p.Space && n.Local() == p.Local
	case p.Kind == schema.OtherElement:
		return n.Space() != p.Space && n.Space() != schema.None
	case p.Kind == schema.AnyElement:
		return true
	}
	for i := range p.Parts {
		if startsWith(&p.Parts[i], n) {
			return true
		}
		if p.Kind == schema.InOrder && !mayBeEmpty(&p.Parts[i]) {
			break
		}
	}
	return false
}

func mayBeEmpty(p *schema.Particle) bool {
	switch {
	case p.Optional:
		return true
	case p.Kind == schema.InOrder:
		return !slices.ContainsFunc(p.Parts, func(part schema.Particle) bool { return !mayBeEmpty(&part) })
	}
	return slices.ContainsFunc(p.Parts, func(part schema.Particle) bool { return mayBeEmpty(&part) })
}

// expected names what a particle that may not be empty needs first.
func expected(p *schema.Particle) string {
	var names []string
	for i := range p.Parts {
		if mayBeEmpty(&p.Parts[i]) {
			continue
		}
		names = append(names, expected(&p.Parts[i]))
		if p.Kind == schema.InOrder {
			break
		}
	}
	switch {
	case names != nil:
		return strings.Join(names, " or ")
	case p.Kind == schema.OneElement:
		return p.Prefixed()
	}
	return "an element of another namespace"
}
