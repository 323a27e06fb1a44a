package engine

import (
	"fmt"
	"strings"

	"github.com/pint-om/pintom/internal/text/suggest"
)

// reportEnvelope advises where an SBDH envelope says otherwise than its
// document. The network routes by the envelope; the official validator never sees it.
func (c *Checker) reportEnvelope(envelope Node) {
	if envelope == nil {
		return
	}
	c.rule = &Rule{id: RuleEnvelope, severity: SeverityAdvice, text: "the envelope disagrees with its document"}
	sender, receiver := "Seller", "Buyer"
	if c.SelfBilling {
		sender, receiver = receiver, sender
	}
	for _, header := range named(envelope, "StandardBusinessDocumentHeader") {
		c.participant(header, "Sender", sender)
		c.participant(header, "Receiver", receiver)
		for _, n := range named(header, "DocumentIdentification", "Standard") {
			c.agree(n, "its standard", "the document's namespace", c.Root.Name.Space().URI())
		}
		for _, n := range named(header, "DocumentIdentification", "Type") {
			c.agree(n, "its type", "the document's root", c.Root.Name.Local())
		}
		for _, scope := range named(header, "BusinessScope", "Scope") {
			c.scope(scope)
		}
	}
}

// named returns the elements at a path of local names.
func named(n Node, steps ...string) (matches []Node) {
	if len(steps) == 0 {
		return []Node{n}
	}
	for child := n.First; child != nil; child = child.Next {
		if child.Local() == steps[0] {
			matches = append(matches, named(child, steps[1:]...)...)
		}
	}
	return matches
}

func (c *Checker) participant(header Node, role, party string) {
	endpoint := Path(party + "/EndpointID").First(c.Root)
	if endpoint == nil {
		return // a rule asks for it
	}
	want := strings.TrimSpace(endpoint.Attr("schemeID")) + ":" + Collapsed(endpoint)
	for _, n := range named(header, role, "Identifier") {
		// Peppol compares participants without regard to case.
		if !strings.EqualFold(Collapsed(n), want) {
			c.agree(n, "its "+strings.ToLower(role), "the "+strings.ToLower(party)+"'s endpoint", want)
		}
	}
}

func (c *Checker) scope(scope Node) {
	kinds, values := named(scope, "Type"), named(scope, "InstanceIdentifier")
	if len(kinds) == 0 || len(values) == 0 {
		return
	}
	switch Collapsed(kinds[0]) {
	case "DOCUMENTID":
		name := c.Root.Name
		want := name.Space().URI() + "::" + name.Local() + "##" + Collapsed(CustomizationPath.First(c.Root)) + "::2.1"
		c.agree(values[0], "its document type identifier", "the document's", want)
	case "PROCESSID":
		if process := Collapsed(Path("ProfileID").First(c.Root)); process != "" {
			c.agree(values[0], "its process", "the document's business process (IBT-023)", process)
		}
	}
}

func (c *Checker) agree(n Node, what, source, want string) {
	got := Collapsed(n)
	if got == want || c.full() {
		return
	}
	// Document type identifiers are long, and differ near their end.
	const longest = 200
	if len(got) > longest || len(want) > longest {
		got, want = suggest.Shorten(got), suggest.Shorten(want)
	}
	c.Raise(n, "", fmt.Sprintf("%s is %q, but %s is %q", what, got, source, want), got, want)
}
