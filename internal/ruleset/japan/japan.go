// Package japan declares JP PINT: billing, self-billing, and the invoice of a
// business that is not registered for consumption tax.
package japan

import (
	"slices"

	"github.com/pint-om/pintom/internal/ruleset/countrylists"
	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/ruleset/tax"
)

// layer marks Japan's own rules.
const layer Layer = "japan"

const version = "1.1.3"

// LegacyCustomization is the billing identifier from before JP PINT, which is still accepted.
const LegacyCustomization = "urn:fdc:peppol:jp:billing:3.0"

// A variant is one of the three specifications.
type variant int

const (
	billing variant = iota
	selfBilling
	nonRegistered
)

// Billing returns JP PINT's release for the qualified invoice.
func Billing() *Release {
	return NewRelease(Definition{
		Name: "JP PINT", Version: version, Currency: "JPY", ProfileRule: "aligned-ibrp-001-jp",
		Billing: Profile{Customization: "urn:peppol:pint:billing-1@jp-1", Process: "urn:peppol:bis:billing"},
		Codes:   countrylists.Of("pint-jp", "ibr-cl-"),
		Rules:   []RuleSet{RuleSet(pint.Rules).Replacing(countrylists.TypeCodeID, countrylists.TypeCodeRule), billing.rules},
	})
}

// SelfBilling returns the release for an invoice that the buyer issues.
func SelfBilling() *Release {
	return NewRelease(Definition{
		Name: "JP PINT Self-Billing", Version: version, Currency: "JPY", ProfileRule: "aligned-ibrp-001-jp-sb",
		SelfBilling: Profile{Customization: "urn:peppol:pint:selfbilling-1@jp-1", Process: "urn:peppol:bis:selfbilling"},
		Codes:       countrylists.Of("pint-jp-sb", "ibr-cl-"),
		Rules:       []RuleSet{sharedForInvoices("ibr-cl-01-jp-sb"), selfBilling.rules},
	})
}

// NonRegistered returns the release for a seller that is not registered for consumption tax.
func NonRegistered() *Release {
	return NewRelease(Definition{
		Name: "JP PINT Non-Registered", Version: version, Currency: "JPY", ProfileRule: "aligned-ibrp-001-jp-ntr",
		Billing: Profile{Customization: "urn:peppol:pint:nontaxinvoice-1@jp-1", Process: "urn:peppol:bis:billing"},
		Codes:   countrylists.Of("pint-jp-ntr", "ibr-cl-"),
		Rules:   []RuleSet{sharedForInvoices("ibr-cl-01-jp-ntr"), nonRegistered.rules},
	})
}

// sharedForInvoices is the shared rules where the one on the type code has this ID, and allows no credit note.
func sharedForInvoices(id string) RuleSet {
	return RuleSet(pint.Rules).Replacing(countrylists.TypeCodeID, func(r *Release) Rule {
		return Must(id, "the document must be an invoice with this specification's type code (IBT-003)",
			AllOf(When(countrylists.IsCreditNoteTypeCode, Refuse), When(Not(countrylists.IsCreditNoteTypeCode), r.Listed(ListName(id), ""))))
	})
}

func (v variant) rules(r *Release) []Pattern {
	codes := []Group{On(tax.AnyCategory + "/ID").Check(r.Coded("aligned-ibrp-cl-01-jp", "a tax category must be one of Japan's"))}
	if v == billing {
		codes = append(codes, On("InvoiceTypeCode").Check(r.Coded("aligned-ibrp-cl-02-jp", "the document type code (IBT-003) must be that of a commercial invoice")))
	}
	document := On(Root).Check(slices.Concat(v.profileRules(r), v.documentRules(), categoryUseRules())...)
	return []Pattern{
		{Layer: layer, Undivided: Paths(Root + "/CustomizationID"), Groups: slices.Concat(
			[]Group{document}, v.partyRules(), paymentRules(), adjustmentRules(), v.breakdownRules(), categoryRules(),
		)},
		{Layer: layer, Groups: codes},
	}
}
