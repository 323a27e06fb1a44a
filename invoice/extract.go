package invoice

import (
	"regexp"
	"strings"
	"sync"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

// An extraction takes the facts out of its own copy of a document, and empties
// each field as it goes. What remains at the end was not carried over, and is
// reported, so that nothing is lost silently.
type extraction struct {
	doc   *ubl.Document
	notes problems
}

// take returns what p points to and empties it. A nil p gives the zero value.
func take[T any](p *T) (v T) {
	if p != nil {
		v, *p = *p, v
	}
	return v
}

// text takes a value that is no free text, without surrounding space.
func text[S ~string](p *S) S { return trim(take(p)) }

// in returns p, or a blank to take nothing from.
func in[T any](p *T) *T {
	if p == nil {
		return new(T)
	}
	return p
}

// head returns the first of a list, or a blank to take nothing from.
func head[T any](list []T) *T { return in(first(list)) }

func takeNumber(n *ubl.Number) decimal.NullDecimal {
	if *n == "" {
		return decimal.NullDecimal{}
	}
	return given(number(take(n)))
}

func takeAmount(a *ubl.Amount) decimal.NullDecimal {
	taken := take(a)
	return takeNumber(&taken.Value)
}

func takeDate(d *ubl.Date) Date { return dateOf(take(d)) }

func takePeriod(periods []ubl.Period) Period {
	return Period{takeDate(&head(periods).StartDate), takeDate(&head(periods).EndDate)}
}

func takeID(references []ubl.DocumentReference) string { return text(&head(references).ID.Value) }

func takeReference(r *ubl.DocumentReference) Reference {
	return Reference{text(&r.ID.Value), takeDate(&r.IssueDate), text(&r.UUID)}
}

func takeObject(r *ubl.DocumentReference) Object {
	r.DocumentTypeCode = ""
	return Object{text(&r.ID.Value), codelists.ObjectScheme(text(&r.ID.SchemeID))}
}

// common takes the facts that an Oman document and a foreign one state alike.
func (x *extraction) common() *facts {
	d := x.doc
	f := &facts{
		Currency: text(&d.Currency), DueDate: takeDate(&d.DueDate), Period: takePeriod(d.Periods), Note: take(first(d.Notes)),
		References: References{
			Buyer: text(&d.BuyerReference), AccountingCost: text(&d.AccountingCost),
			Order: text(&in(d.OrderReference).ID), SalesOrder: text(&in(d.OrderReference).SalesOrderID),
			Contract: takeID(d.Contracts), ContractDescription: take(first(head(d.Contracts).Descriptions)),
			Project: text(&head(d.Projects).ID), Tender: takeID(d.Tenders), Despatch: takeID(d.Despatches),
			Receipt: takeID(d.Receipts), Statement: takeID(d.Statements),
		},
		Seller: takeTrader(d.Seller.Party),
		Payee:  takePayee(d.Payee),
	}
	for i := range d.AdditionalReferences {
		switch r := &d.AdditionalReferences[i]; {
		case r.DocumentTypeCode == ubl.ReferenceObject && f.References.Object == Object{}:
			f.References.Object = takeObject(r)
		case r.DocumentTypeCode == ubl.ReferenceProject && d.Kind == ubl.CreditNote:
			f.References.Project, r.DocumentTypeCode = text(&r.ID.Value), ""
		}
	}
	for i := range d.PaymentMeans {
		if due := &d.PaymentMeans[i].PaymentDueDate; f.DueDate.IsZero() {
			f.DueDate = takeDate(due)
		}
		f.Payments = append(f.Payments, x.payment(i))
	}
	for i := range d.PaymentTerms {
		t := &d.PaymentTerms[i]
		terms := Terms{take(first(t.Notes)), text(first(t.PaymentMeansIDs)), takeAmount(t.Amount), takeDate(&t.InstallmentDueDate)}
		f.Terms = append(f.Terms, listed(terms)...)
	}
	d.UBLVersionID, d.CustomizationID, d.ProfileID, d.TypeCode = "", "", "", nil
	return f
}

func (x *extraction) payment(i int) Payment {
	m := &x.doc.PaymentMeans[i]
	account, card, mandate := in(m.PayeeAccount), in(m.CardAccount), in(m.Mandate)
	p := Payment{
		Means: codelists.PaymentMeans(text(&m.Code.Value)), MeansText: text(&m.Code.Name), ID: text(&m.ID),
		Account: Account{
			text(&in(account.ID).Value), text(&in(account.ID).SchemeID), text(&account.Name),
			text(&in(account.Branch).ID), takeAddress(in(account.Branch).Address),
		},
		Card:    Card{text(&card.PrimaryAccountNumberID), text(&card.NetworkID), text(&card.HolderName)},
		Mandate: Mandate{text(&mandate.ID), text(&in(in(mandate.PayerAccount).ID).Value)},
	}
	if digits := []rune(p.Card.Number); visibleDigits(p.Card.Number) > maxCardDigits {
		p.Card.Number = string(digits[len(digits)-4:])
		x.notes.adjusted(indexed("Payments", i)+".Card.Number", "a whole card number is cut to its last four digits")
	}
	for j := range m.PaymentIDs {
		p.Remittance = append(p.Remittance, Remittance{text(&m.PaymentIDs[j].Value), text(&m.PaymentIDs[j].SchemeID)})
	}
	return p
}

var position = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[\d+\]`) })

// finish reports what is left in the document, each kind of element once.
func (x *extraction) finish() rules.Findings {
	seen := map[string]bool{}
	report := func(path string) {
		if kind := position().ReplaceAllString(path, ""); !seen[kind] {
			seen[kind] = true
			x.notes.findings = append(x.notes.findings, rules.Finding{
				Rule: rules.RuleUnused, Severity: rules.SeverityAdvice, Path: path, Message: "this is not carried over, here or wherever it repeats",
			})
		}
	}
	for n := treeOf(x.doc); n != nil; n = n.Following() {
		if strings.TrimSpace(n.Text) != "" {
			report(n.XPath())
		} else if n.Attrs != nil {
			report(n.XPath() + "/@" + n.Attrs.Name)
		}
	}
	return x.notes.findings
}
