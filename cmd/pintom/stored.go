package main

import (
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/rules"
)

// readInvoice reads a stored document from a file, or from standard input for -.
// It says so if only an earlier release of PINT OM accepts the document.
func (c console) readInvoice(name string) (*invoice.Invoice, error) {
	inv, err := from(c, name, invoice.Read)
	if advice, earlier := releaseAdvice(inv); earlier {
		c.warn("%s: %s %s: %s", name, advice.Severity, advice.Rule, advice.Message)
	}
	return inv, err
}

// releaseAdvice returns the finding on a document that only an earlier release accepts.
func releaseAdvice(inv *invoice.Invoice) (advice rules.Finding, earlier bool) {
	for _, f := range inv.Findings() {
		if f.Rule == rules.RuleRelease {
			return f, true
		}
	}
	return rules.Finding{}, false
}
