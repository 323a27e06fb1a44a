package singapore

import (
	"fmt"
	"strings"

	. "github.com/pint-om/pintom/internal/ruleset/engine"
	"github.com/pint-om/pintom/internal/ruleset/pint"
	"github.com/pint-om/pintom/internal/ruleset/tax"
	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// EN 16931's syntax rules say which of UBL's elements a document may have, and
// how often. Most are rows of the two tables in syntax_gen.go.

// A forbiddenRow is a warning on an element or attribute that the specification does not use.
type forbiddenRow struct {
	id    string
	path  string // from the root, or after // at any depth; it may end in /@ and an attribute
	inUBL bool   // false where the official rule misspells an element, and so never fails
}

// A countedRow is a limit on the matches of a path below each element of a context.
type countedRow struct {
	id, context, path string
	limit             int
}

func syntaxRules(same borrower) []Pattern {
	return append(forbiddenRules(), countedRules(), european(otherSyntax(same)...))
}

// forbiddenRules runs a rule on the root, or where it may apply at any depth,
// on the elements that it forbids.
func forbiddenRules() []Pattern {
	var ofRoot, ofAttributes []Rule
	var atAnyDepth []Pattern
	for _, row := range forbidden {
		path, anywhere := strings.CutPrefix(row.path, "//")
		text := "the specification does not use " + shown(path) + "; leave it out"
		elements, attribute, _ := strings.Cut(path, "@")
		elements = strings.TrimSuffix(elements, "/")
		refuse := Test(Refuse)
		if attribute != "" {
			refuse = withoutAttribute(attribute)
		}
		switch {
		case !row.inUBL:
			ofRoot = append(ofRoot, Unchecked(row.id, text).AsWarning())
		case !anywhere:
			ofRoot = append(ofRoot, Should(row.id, text, Each(elements, refuse)))
		case elements == "":
			ofAttributes = append(ofAttributes, Should(row.id, text, refuse))
		default: // a pattern each, since an element may match two of these paths
			atAnyDepth = append(atAnyDepth, european(On(elements).Check(Should(row.id, text, refuse))))
		}
	}
	meansCode := Path("PaymentMeansCode")
	ofAttributes = append(ofAttributes, Should("UBL-DT-18", "only a payment means code may have the attribute name; leave it out",
		When(func(_ *Checker, n Node) bool { return !meansCode.Ends(n) }, withoutAttribute("name"))))
	hasAttributes := func(_ *Checker, n Node) bool { return n.Attrs != nil }
	return append(atAnyDepth, european(On(Root).Check(ofRoot...)), european(On().Where(hasAttributes).Check(ofAttributes...)))
}

func european(groups ...Group) Pattern { return Pattern{Layer: layerEurope, Groups: groups} }

// shown words a path for a message.
func shown(path string) string {
	if below, ok := strings.CutPrefix(path, Line+"/"); ok {
		return "a line's " + below
	}
	if attribute, ok := strings.CutPrefix(path, "@"); ok {
		return "the attribute " + attribute
	}
	return path
}

func withoutAttribute(name string) Test {
	return func(c *Checker, n Node) {
		if n.HasAttr(name) {
			c.ReportAs(KindNotAllowed, func() { c.Report(n, "/@"+name, "") })
		}
	}
}

func countedRules() Pattern {
	var contexts []string
	byContext := map[string][]Rule{}
	for _, row := range counted {
		if byContext[row.context] == nil {
			contexts = append(contexts, row.context)
		}
		place := strings.NewReplacer(Root, "the document", Line, "a line").Replace(row.context)
		text := fmt.Sprintf("%s may have at most %d of %s", place, row.limit, row.path)
		byContext[row.context] = append(byContext[row.context], Must(row.id, text, AtMost(row.limit, row.path)))
	}
	p := Pattern{Layer: layerEurope}
	for _, context := range contexts {
		p.Groups = append(p.Groups, On(context).Check(byContext[context]...))
	}
	return p
}

// otherSyntax is the syntax rules that do more than forbid or count.
func otherSyntax(same borrower) []Group {
	isCreditor := func(_ *Checker, n Node) bool { return strings.EqualFold(n.Attr("schemeID"), "SEPA") }
	ownName := Needs("PartyName/Name", OfParent(tax.Differ("PayeeParty/PartyName/Name", "Seller/PartyLegalEntity/RegistrationName")))
	const object = "AdditionalDocumentReference[DocumentTypeCode=130]"
	const andOwnName = " at most once, and a name other than the seller's"
	attachment := []Rule{same("UBL-DT-06", "ibr-074"), same("UBL-DT-07", "ibr-075")}
	return []Group{
		On(Root).Check(
			Should("UBL-CR-002", "the UBL version must be 2.1, or be left out", When(Has("UBLVersionID"), Equals("UBLVersionID", "2.1"))),
			Should("UBL-CR-412", "only a credit note has its due date in the payment means; give an invoice's as DueDate", When(Not(InCreditNote), Absent("PaymentMeans/PaymentDueDate"))),
			Once("UBL-SR-04", "the invoiced object (BT-18)", object+"/ID"),
			Must("UBL-SR-29", "give a SEPA creditor identifier (BT-90) at most once", Anywhere("PartyIdentification/ID").Where(isCreditor).AtMostOne),
		),
		On("AdditionalDocumentReference/ID").Where(OfParent(Not(HasOneOf("DocumentTypeCode", "130")))).Check(
			Should("UBL-CR-665", "only the identifier of the invoiced object (BT-18) may have a scheme; leave it out", withoutAttribute("schemeID")),
		),
		On(object + "/Attachment").Check(Must("UBL-CR-666", "the invoiced object (BT-18) may not have an attachment", Refuse)),
		On(object + "/DocumentDescription").Check(Must("UBL-CR-673", "the invoiced object (BT-18) may not have a description", Refuse)),
		On("BillingReference").Check(same("UBL-SR-07", "ibr-sr-07")),
		On("PayeeParty").Check(
			Must("UBL-SR-19", "give the payee's name (BT-59)"+andOwnName, AllOf(AtMost(1, "PartyName/Name"), ownName)),
			Must("UBL-SR-20", "give the payee's identifier (BT-60)"+andOwnName, AllOf(Below("PartyIdentification/ID").Where(Not(isCreditor)).AtMostOne, ownName)),
			Must("UBL-SR-21", "give the payee's legal registration (BT-61)"+andOwnName, AllOf(AtMost(1, "PartyLegalEntity/CompanyID"), ownName)),
		),
		On("AllowanceCharge").Where(pint.IsCharge).Check(same("UBL-SR-31", "ibr-sr-31")),
		On("AllowanceCharge").Check(same("UBL-SR-30", "ibr-sr-30")),
		On(Line).Check(Must("UBL-SR-48", "give each line exactly one GST category (BG-30)", Below(tax.LineCategory).ExactlyOne)),
		On(pint.NamesEnding("BinaryObject")...).Check(attachment...),
		// These two go by the end of a name, so they also reach an extension's own elements.
		On(xmltree.Undefined).Where(func(_ *Checker, n Node) bool { return strings.HasSuffix(n.Tag(), "BinaryObject") }).Check(attachment...),
	}
}
