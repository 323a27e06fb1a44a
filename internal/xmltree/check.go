package xmltree

import (
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/schema"
	"github.com/pint-om/pintom/internal/suggest"
	"github.com/pint-om/pintom/internal/xsdvalue"
)

// maxProblems keeps a file that is wrong throughout from filling memory.
const maxProblems = 1000

// Check returns the ways in which a tree breaks the UBL 2.1 schema.
func Check(root *Node) []Problem {
	var c checker
	for n := root; n != nil && len(c.problems) < maxProblems; n = n.Following() {
		switch content := n.Name.Content(); {
		case n.Name == 0:
		case content == schema.Any:
			c.extension(n)
		case content == schema.Sequence:
			c.attributes(n, content)
			c.sequence(n)
		default:
			c.attributes(n, content)
			c.value(n, content)
		}
	}
	return c.problems
}

type checker struct{ problems []Problem }

func (c *checker) add(kind ProblemKind, n *Node, suffix, message string) {
	if len(c.problems) < maxProblems {
		c.problems = append(c.problems, Problem{kind, n.XPath() + suffix, int(n.Line), message})
	}
}

func (c *checker) extension(n *Node) {
	if n.First == nil || n.First.Next != nil || n.First.Name.Space() == schema.EXT {
		c.add(BreaksSchema, n, "", n.Tag()+" must hold exactly one element of another namespace")
	}
}

func (c *checker) sequence(n *Node) {
	if n.Text != "" {
		c.add(BreaksSchema, n, "", fmt.Sprintf("%s may hold only elements, but has the text %q", n.Tag(), n.Text))
	}
	places := n.Name.Children()
	next := 0 // the place after that of the last child in good order
	for child := n.First; child != nil && len(c.problems) < maxProblems; child = child.Next {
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
			c.misplaced(child, places[:next])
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

func (c *checker) misplaced(n *Node, earlier []schema.Child) {
	if slices.ContainsFunc(earlier, func(p schema.Child) bool { return p.Name == n.Name }) {
		c.add(BreaksSchema, n, "", fmt.Sprintf("%s is out of order in %s: it must come before %s", n.Tag(), n.Parent.Tag(), earlier[len(earlier)-1].Name))
		return
	}
	var known []string
	for _, place := range n.Parent.Name.Children() {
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
			c.add(BreaksSchema, n, "/@"+a.Name, fmt.Sprintf("%s may not have the attribute %s", n.Tag(), suggest.Shorten(a.Name)))
		case a.Name == "languageID" && !isLanguage(a.Value):
			c.add(BreaksSchema, n, "/@"+a.Name, fmt.Sprintf("languageID of %s must be a tag such as ar or en-GB, not %q", n.Tag(), suggest.Shorten(a.Value)))
		case (a.Name == "uri" || strings.HasSuffix(a.Name, "URI")) && !isURI(a.Value):
			c.add(BreaksSchema, n, "/@"+a.Name, fmt.Sprintf("%s of %s must be a URI, not %q", a.Name, n.Tag(), suggest.Shorten(a.Value)))
		}
	}
	if name := content.Required(); name != "" && !n.HasAttr(name) {
		c.add(BreaksSchema, n, "/@"+name, fmt.Sprintf("%s must have the attribute %s", n.Tag(), name))
	}
}

func isLanguage(tag string) bool {
	for i, part := range strings.Split(xsdvalue.Trim(tag), "-") {
		odd := func(r rune) bool { return (r|0x20 < 'a' || r|0x20 > 'z') && (i == 0 || r < '0' || r > '9') }
		if part == "" || len(part) > 8 || strings.ContainsFunc(part, odd) {
			return false
		}
	}
	return true
}

func isURI(s string) bool {
	_, err := url.PathUnescape(s)
	return err == nil && strings.Count(s, "#") < 2 && !strings.HasPrefix(s, ":")
}

func (c *checker) value(n *Node, content schema.Content) {
	if n.First != nil {
		c.add(BreaksSchema, n.First, "", fmt.Sprintf("%s may hold only text, but has the element %s", n.Tag(), suggest.Shorten(n.First.Tag())))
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
