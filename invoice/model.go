package invoice

import (
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/release"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// An identity is what names a document. It is at hand without the model.
type identity struct {
	reference   Reference
	typeCode    codelists.DocumentType
	transaction txtype.Type
	profile     Profile
	creditNote  bool
}

// A model is a document's facts and amounts, as it states them. Everything that
// an Invoice answers comes from here, and nothing changes it.
//
// It is made once, at the first question, from the UBL that was written or
// read. So an invoice cannot know more than its XML holds, and one that is only
// written or validated does not pay for it.
type model struct {
	facts       facts // without allowances and charges
	lines       []statedLine
	adjustments []allowanceCharge
	amounts     calc.Stated // its parts are the adjustments, in their order
	totals      Totals

	hasRounding   bool           // the document states a rounding amount, be it zero
	uuidIsDerived bool           // a rebuild would come to the same UUID
	leftOut       rules.Findings // what the facts lack or restate
}

// isZero reports whether this is the model of no document, as of a nil invoice.
func (m *model) isZero() bool { return len(m.lines) == 0 }

// reference returns what a later document needs to refer to this one.
func (f *facts) reference() Reference { return Reference{f.Number, f.IssueDate, f.UUID} }

// A statedLine has its adjustments apart from its facts, in the document's order.
type statedLine struct {
	facts       lineFacts
	adjustments []allowanceCharge
}

func parseIdentity(doc *ubl.Document) identity {
	code := deref(doc.TypeCode)
	id := identity{
		reference: Reference{trim(doc.ID), parseUBLDate(doc.IssueDate), trim(doc.UUID)},
		typeCode:  codelists.DocumentType(trim(code.Value)), profile: Billing, creditNote: doc.Kind == ubl.CreditNote,
	}
	id.transaction, _ = txtype.Parse(code.Name) // valid, or else there is no invoice
	if strings.HasPrefix(trim(doc.CustomizationID), release.AnySelfBilling) {
		id.profile = SelfBilling
	}
	return id
}

// parseModel reads a document that the rules have accepted, and empties it.
func parseModel(doc *ubl.Document, id identity) *model {
	x := &parser{doc: doc}
	m := &model{totals: Totals{MarginTotal: x.marginTotal(id)}}
	m.uuidIsDerived = id.reference.UUID == derivedUUID(doc, id.transaction.HasAny(margins), m.totals.MarginTotal) && spellsAmountsAsBuilt(doc)
	m.facts = *x.common()
	x.omanHeader(&m.facts, id)
	x.omanParties(&m.facts)
	x.references(&m.facts)
	x.prepayments(&m.facts)
	takeSettlement(&m.facts, &x.notes)
	x.supportingDocuments(&m.facts)
	categories := x.breakdownCategories()
	x.omanLines(m, categories)
	x.omanAdjustments(m, categories)
	x.totals(m)
	m.leftOut = x.finish()
	return m
}
