package ruleset

import (
	"fmt"
	"slices"
	"sync"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// readAsOneText is the elements that the official rules read with text(),
// which gives a value in pieces where a comment divides it.
var readAsOneText = sync.OnceValues(func() (shared, oman []xmltree.Path) {
	shared = paths([]string{
		"IssueDate", "DueDate", "TaxPointDate", "StartDate", "EndDate", "ActualDeliveryDate",
		"Price/AllowanceCharge/ChargeIndicator", "TaxCurrencyCode", root + "[TaxCurrencyCode]/DocumentCurrencyCode",
		"EndpointID[@schemeID=0184]", "PartyIdentification/ID[@schemeID=0184]", "CompanyID[@schemeID=0184]",
	})
	return shared, paths([]string{"ReceivedDate", "InstallmentDueDate"})
})

// reportSplit reports those of the divided values at which the official validator stops.
func (c *checker) reportSplit(divided []node) {
	for _, n := range divided {
		shared, oman := readAsOneText()
		matches := func(p xmltree.Path) bool { return p.Ends(n) }
		if slices.ContainsFunc(shared, matches) || !c.options.SharedOnly && slices.ContainsFunc(oman, matches) {
			c.abort(n, n, fmt.Sprintf("a comment or processing instruction divides the value of %s, and the official validator stops there; move it out", n.Tag()))
		}
	}
}
