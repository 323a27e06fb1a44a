package ruleset

import (
	"fmt"
	"strings"

	"github.com/pint-om/pintom/internal/text/suggest"
)

// reportEnvelope advises where an SBDH envelope says otherwise than its
// document. The network routes by the envelope; the official validator never sees it.
func (c *checker) reportEnvelope(envelope node) {
	if envelope == nil {
		return
	}
	c.rule = &rule{id: RuleEnvelope, severity: SeverityAdvice, text: "the envelope disagrees with its document"}
	sender, receiver := "Seller", "Buyer"
	if c.selfBilling {
		sender, receiver = receiver, sender
	}
	for _, header := range named(envelope, "StandardBusinessDocumentHeader") {
		c.participant(header, "Sender", sender)
		c.participant(header, "Receiver", receiver)
		for _, n := range named(header, "DocumentIdentification", "Standard") {
			c.agree(n, "its standard", "the document's namespace", c.root.Name.Space().URI())
		}
		for _, n := range named(header, "DocumentIdentification", "Type") {
			c.agree(n, "its type", "the document's root", c.root.Name.Local())
		}
		for _, scope := range named(header, "BusinessScope", "Scope") {
			c.scope(scope)
		}
	}
}

// named returns the elements at a path of local names.
func named(n node, steps ...string) (matches []node) {
	if len(steps) == 0 {
		return []node{n}
	}
	for child := n.First; child != nil; child = child.Next {
		if child.Local() == steps[0] {
			matches = append(matches, named(child, steps[1:]...)...)
		}
	}
	return matches
}

func (c *checker) participant(header node, role, party string) {
	endpoint := path(party + "/EndpointID").First(c.root)
	if endpoint == nil {
		return // a rule asks for it
	}
	want := strings.TrimSpace(endpoint.Attr("schemeID")) + ":" + collapsed(endpoint)
	for _, n := range named(header, role, "Identifier") {
		// Peppol compares participants without regard to case.
		if !strings.EqualFold(collapsed(n), want) {
			c.agree(n, "its "+strings.ToLower(role), "the "+strings.ToLower(party)+"'s endpoint", want)
		}
	}
}

func (c *checker) scope(scope node) {
	kinds, values := named(scope, "Type"), named(scope, "InstanceIdentifier")
	if len(kinds) == 0 || len(values) == 0 {
		return
	}
	switch collapsed(kinds[0]) {
	case "DOCUMENTID":
		name := c.root.Name
		want := name.Space().URI() + "::" + name.Local() + "##" + collapsed(customizationPath.First(c.root)) + "::2.1"
		c.agree(values[0], "its document type identifier", "the document's", want)
	case "PROCESSID":
		if process := collapsed(path("ProfileID").First(c.root)); process != "" {
			c.agree(values[0], "its process", "the document's business process (IBT-023)", process)
		}
	}
}

func (c *checker) agree(n node, what, source, want string) {
	got := collapsed(n)
	if got == want || c.full() {
		return
	}
	// Document type identifiers are long, and differ near their end.
	const longest = 200
	if len(got) > longest || len(want) > longest {
		got, want = suggest.Shorten(got), suggest.Shorten(want)
	}
	c.raise(n, "", fmt.Sprintf("%s is %q, but %s is %q", what, got, source, want), values{got, want})
}
