package xmltree

import (
	"fmt"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/schema"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
)

// Check returns the ways in which a tree breaks the UBL 2.1 schema.
func Check(root *Node) []Problem {
	var c checker
	c.element(root)
	return c.problems
}

type checker struct {
	problemList
	// heldOnly leaves out the checks that typed structs can do without: of
	// extensions, and of the form of URIs.
	heldOnly bool
	ids      map[string]bool // of the signatures so far
}

// element checks n and all below it.
func (c *checker) element(n *Node) {
	switch content := n.Name.Content(); {
	case n.Name == 0:
		c.undefined(n)
		return
	case content == schema.Any && c.heldOnly:
		return
	case content == schema.Any:
		c.attributes(n, content)
		c.extension(n)
	case content == schema.Sequence:
		c.attributes(n, content)
		c.sequence(n)
	default:
		c.attributes(n, content)
		c.value(n, content)
	}
	c.children(n)
}

func (c *checker) children(n *Node) {
	for child := n.First; child != nil && !c.cut; child = child.Next {
		c.element(child)
	}
}

func (c *checker) noText(n *Node) {
	if n.Text != "" && xsdvalue.Trim(n.Text) != "" {
		c.add(BreaksSchema, n, "", fmt.Sprintf("%s may hold only elements, but has the text %q", n.Tag(), suggest.Shorten(n.Text)))
	}
}

// noElements reports whether n holds only text, as it must.
func (c *checker) noElements(n *Node) bool {
	if n.First != nil {
		c.add(BreaksSchema, n.First, "", fmt.Sprintf("%s may hold only text, but has the element %s", n.Tag(), suggest.Shorten(n.First.Tag())))
	}
	return n.First == nil
}

func (c *checker) strangeAttribute(n *Node, name string) {
	name = strings.NewReplacer("{"+xmlSpace+"}", "xml:", "{"+xsiSpace+"}", "xsi:").Replace(name)
	c.add(BreaksSchema, n, "/@"+name, fmt.Sprintf("%s may not have the attribute %s", n.Tag(), suggest.Shorten(name)))
}

func (c *checker) requireAttribute(n *Node, name string) {
	if !n.HasAttr(name) {
		c.add(BreaksSchema, n, "/@"+name, fmt.Sprintf("%s must have the attribute %s", n.Tag(), name))
	}
}

func (c *checker) sequence(n *Node) {
	c.noText(n)
	places := n.Name.Children()
	next := 0 // the place after that of the last child in good order
	for child := n.First; child != nil && !c.cut; child = child.Next {
		at := next
		if at > 0 && places[at-1].Name == child.Name {
			if !places[at-1].Repeats {
				c.add(BreaksSchema, child, "", fmt.Sprintf("%s may occur only once in %s", child.Tag(), n.Tag()))
			}
			continue
		}
		for at < len(places) && places[at].Name != child.Name {
			at++
		}
		if at == len(places) {
			c.misplaced(child, places, places[:next])
			continue
		}
		c.require(n, places[next:at])
		next = at + 1
	}
	c.require(n, places[next:])
}

// require reports the required places that were passed over, unless their
// element stands elsewhere and is reported as out of order.
func (c *checker) require(n *Node, passed []schema.Child) {
	for _, place := range passed {
		if place.Required && !(Path{{name: place.Name, other: place.Name}}).Has(n) {
			c.add(BreaksSchema, n, "/"+place.Name.String(), fmt.Sprintf("%s must contain %s", n.Tag(), place.Name))
		}
	}
}

func (c *checker) misplaced(n *Node, places, earlier []schema.Child) {
	if slices.ContainsFunc(earlier, func(p schema.Child) bool { return p.Name == n.Name }) {
		c.add(BreaksSchema, n, "", fmt.Sprintf("%s is out of order in %s: it must come before %s", n.Tag(), n.Parent.Tag(), earlier[len(earlier)-1].Name))
		return
	}
	var known []string
	for _, place := range places {
		known = append(known, place.Name.String())
	}
	hint := "the nearest name that it allows is " + suggest.Nearest(n.Tag(), slices.Values(known), 1)[0]
	if slices.Contains(known, n.Tag()) {
		hint = "its prefix is bound to the wrong namespace"
	}
	c.add(BreaksSchema, n, "", fmt.Sprintf("%s is not allowed in %s; %s", suggest.Shorten(n.Tag()), n.Parent.Tag(), hint))
}

func (c *checker) attributes(n *Node, content schema.Content) {
	for a := n.Attrs; a != nil; a = a.Next {
		switch {
		case !slices.Contains(content.Attributes(), a.Name):
			c.strangeAttribute(n, a.Name)
		case a.Name == "languageID" && !xsdvalue.IsLanguage(a.Value):
			c.add(BreaksSchema, n, "/@"+a.Name, fmt.Sprintf("languageID of %s must be a tag such as ar or en-GB, not %q", n.Tag(), suggest.Shorten(a.Value)))
		case (a.Name == "uri" || strings.HasSuffix(a.Name, "URI")) && !c.heldOnly && !xsdvalue.IsURI(a.Value):
			c.add(BreaksSchema, n, "/@"+a.Name, fmt.Sprintf("%s of %s must be a URI, not %q", a.Name, n.Tag(), suggest.Shorten(a.Value)))
		}
	}
	if name := content.Required(); name != "" {
		c.requireAttribute(n, name)
	}
}

func (c *checker) value(n *Node, content schema.Content) {
	if !c.noElements(n) {
		return
	}
	ok, form := true, ""
	switch {
	case content.IsNumber():
		if len(xsdvalue.Trim(n.Text)) > xsdvalue.MaxNumberLength {
			c.add(OverLimit, n, "", fmt.Sprintf("the number in %s is longer than %d characters", n.Tag(), xsdvalue.MaxNumberLength))
			return
		}
		_, ok = xsdvalue.Split(n.Text)
		form = "a number such as 1234.5, with no exponent or separators"
	case content == schema.Date:
		_, ok = xsdvalue.Date(n.Text)
		form = "a real date written YYYY-MM-DD"
	case content == schema.Time:
		ok, form = xsdvalue.IsTime(n.Text), "a time written hh:mm:ss"
	case content == schema.Indicator:
		_, ok = xsdvalue.Bool(n.Text)
		form = "true or false"
	case content == schema.Binary:
		ok, form = xsdvalue.IsBase64(n.Text), "Base64"
	}
	if !ok {
		c.add(BreaksSchema, n, "", fmt.Sprintf("%s must be %s, not %q", n.Tag(), form, suggest.Shorten(n.Text)))
	}
}
