package foreign

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/ublmap"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/rules"
)

// These steps fit what a supplier says of the whole document to Oman's lists
// and rules, since an importer can neither change the source nor edit all of it.

// sellerAbroad restates a seller for Oman: a foreign tax number is an identifier, and
// the endpoint is the stand-in for a foreign seller.
func sellerAbroad(p *model.Party) *model.Party {
	var ids []values.Identifier
	for _, number := range []string{optional.Take(&p.VATIN), optional.Take(&p.OtherTax).Number} {
		ids = append(ids, optional.ListIf(!isPlaceholder(number), values.Identifier{Kind: codelists.IDTaxNumber, Value: number})...)
	}
	for _, id := range p.Identifiers {
		id.Kind = codelists.IDOther
		if id.Scheme == taxNumberScheme {
			id.Kind, id.Scheme = codelists.IDTaxNumber, ""
		}
		ids = append(ids, optional.ListIf(!isPlaceholder(id.Value) && !slices.Contains(ids, id), id)...)
	}
	at := optional.Take(&p.Endpoint)
	if fallback := cmp.Or(p.Registration.Number, at.ID); len(ids) == 0 && fallback != "" {
		ids = []values.Identifier{{Kind: codelists.IDOther, Value: fallback}}
	}
	p.Identifiers, p.Name = ids, cmp.Or(p.Name, p.TradingName)
	return p
}

// taxNumberScheme marks a tax number among the identifiers of a Malaysian or Saudi party.
const taxNumberScheme = "TIN"

// isPlaceholder reports whether a number is empty, or only says that there is none.
func isPlaceholder(number string) bool {
	return slices.Contains([]string{"", notApplicable, "N/A", "-"}, strings.ToUpper(number))
}

// creditorScheme marks a SEPA creditor identifier, which a seller or payee may have beside others.
const creditorScheme = "SEPA"

func (x *importer) restateParties() {
	f := x.facts
	f.Seller = sellerAbroad(optional.OrBlank(f.Seller))
	x.restateSchemes(f.Seller, "Seller")
	dropUnlisted(&f.Seller.Address.Country, "Seller.Address.Country", &x.Advice)
	if f.Payee != nil {
		x.restatePayee()
	}
}

// restateSchemes keeps each number of a party, but not a scheme that Oman lacks
// or in which the number has the wrong form.
func (x *importer) restateSchemes(p *model.Party, field string) {
	malformed := map[string]bool{}
	for _, f := range x.faults {
		if slices.Contains(strings.Fields("ibr-068 ibr-069 ibr-070 ibr-113 ibr-114 ibr-115 ibr-116 ibr-120 ibr-127"), f.Rule) {
			malformed[ublmap.Trim(f.Found)] = true
		}
	}
	restate := func(scheme *codelists.IdentifierScheme, number, field string) {
		if *scheme != "" && malformed[number] {
			x.Advice.Adjusted(field, fmt.Sprintf("Oman's rules do not take %q as a number of scheme %s; the scheme is left out", number, suggest.Shorten(string(optional.Take(scheme)))))
		}
		dropUnlisted(scheme, field, &x.Advice)
	}
	for i := range p.Identifiers {
		if id := &p.Identifiers[i]; id.Scheme != creditorScheme {
			restate(&id.Scheme, id.Value, problems.Indexed(field+".Identifiers", i)+".Scheme")
		}
	}
	restate(&p.Registration.Scheme, p.Registration.Number, field+".Registration.Scheme")
}

func (x *importer) restatePayee() {
	seller, payee := x.facts.Seller, x.facts.Payee
	if payee.Name == "" || payee.Name == seller.TradingName {
		x.facts.Payee = nil
		x.Advice.Adjusted("Payee", "Oman takes only a payee with a name other than the seller's; this one is left out")
		return
	}
	var kept []values.Identifier
	for _, id := range payee.Identifiers {
		id.Kind = ""
		isSellers := slices.ContainsFunc(seller.Identifiers, func(s values.Identifier) bool { return s.Value == id.Value })
		isSecond := slices.ContainsFunc(kept, func(k values.Identifier) bool { return (k.Scheme == creditorScheme) == (id.Scheme == creditorScheme) })
		if id.Value == "" || isSellers || isSecond {
			x.Advice.Adjusted("Payee.Identifiers", fmt.Sprintf("a payee may have one identifier, and not the seller's; %q is left out", suggest.Shorten(id.Value)))
			continue
		}
		kept = append(kept, id)
	}
	payee.Identifiers = kept
	x.restateSchemes(payee, "Payee")
}

func (x *importer) restatePayments() {
	var hasCard, hasMandate bool
	for i := range x.facts.Payments {
		p, field := &x.facts.Payments[i], problems.Indexed("Payments", i)
		if given := keepIfListed(&p.Means); p.Means == "" {
			p.Means, p.MeansText = codelists.PaymentUnspecified, cmp.Or(p.MeansText, given)
			x.Advice.Adjusted(field+".Means", fmt.Sprintf("Oman's list does not have the payment means %q; it is set to %s, which leaves it open", suggest.Shorten(given), p.Means))
		}
		p.Remittance = slices.DeleteFunc(p.Remittance, func(r values.Remittance) bool { return r.Text == "" })
		dropUnlisted(&p.Account.BankAddress.Country, field+".Account.BankAddress.Country", &x.Advice)
		keepFirst(&p.Card, &hasCard, field+".Card", &x.Advice)
		keepFirst(&p.Mandate, &hasMandate, field+".Mandate", &x.Advice)
	}
	for i := range x.facts.Terms {
		amount := &x.facts.Terms[i].Amount
		if amount.Decimal.IsNegative() || !calc.Fits(amount.Decimal, calc.LinePlaces) {
			x.Advice.Adjusted(problems.Indexed("Terms", i)+".Amount", fmt.Sprintf("Oman allows no amount of %s here; it is left out", optional.Take(amount).Decimal))
		}
	}
	x.facts.Terms = slices.DeleteFunc(x.facts.Terms, func(t values.Terms) bool { return t == values.Terms{} })
}

func keepFirst[T comparable](value *T, seen *bool, field string, advice *problems.List) {
	var none T
	if *value != none && *seen {
		*value = none
		advice.Advise(rules.RuleUnused, field, "Oman allows a document only one of these; this further one is left out")
	}
	*seen = *seen || *value != none
}

// restateReferences leaves out what the document says against its lines.
func (x *importer) restateReferences() {
	f, r := x.facts, &x.facts.References
	dropUnlisted(&r.Object.Scheme, "References.Object.Scheme", &x.Advice)
	fillRequired(&r.Order, r.SalesOrder, "References.Order", &x.Advice)
	fillRequired(&r.Contract, r.ContractDescription, "References.Contract", &x.Advice)
	dropReversed(&f.Period, "Period", &x.Advice)
	for i := range x.lines {
		l := &x.lines[i]
		if l.Period.Start.Before(f.Period.Start) || f.Period.End.Before(l.Period.End) {
			x.Advice.Adjusted("Period", fmt.Sprintf("the period of line %s is not within the document's, from %s to %s; that is left out", suggest.Shorten(l.ID), f.Period.Start, f.Period.End))
			f.Period = values.Period{}
		}
		if optional.Value(l.References).Despatch != "" && r.Despatch != "" {
			x.moveDespatchToLines()
		}
	}
}

// moveDespatchToLines follows the rule that the document or its lines name the despatch advice, not both.
func (x *importer) moveDespatchToLines() {
	despatch := optional.Take(&x.facts.References.Despatch)
	for i := range x.lines {
		if r := optional.Value(x.lines[i].References); r.Despatch == "" {
			r.Despatch, r.DespatchLine = despatch, cmp.Or(r.DespatchLine, notApplicable)
			x.lines[i].References = &r
		}
	}
	x.Advice.Adjusted("References.Despatch", fmt.Sprintf("the lines refer to despatch advices, so the document may not; %q moves to the lines that name none", suggest.Shorten(despatch)))
}
