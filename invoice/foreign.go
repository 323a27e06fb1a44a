package invoice

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// FromForeign starts a self-billed import invoice from a foreign supplier's own
// Peppol invoice: PINT of any country, or BIS Billing 3 and its relatives.
//
// The seller, lines, allowances, charges, currency, references and payment
// details carry over, and the net total stays the same. Oman's standard rate
// replaces the foreign tax. The caller adds ImportOfGoods or ImportOfServices
// and whatever else Build then asks for. [Invoice.Findings] lists what was
// restated or left out.
//
// A credit note, negative amounts or broken sums are a [*rules.Error].
func FromForeign(source *ubl.Document) (*Builder, error) {
	if err := checkForeign(source).Err(); err != nil {
		return nil, err
	}
	x := &parser{doc: source.Clone()}
	d := x.doc
	f := x.common()
	f.Transaction = txtype.FullTax
	f.Preceding = []Preceding{{Reference: Reference{takeText(&d.ID), takeDate(&d.IssueDate), takeText(&d.UUID)}}}
	f.Seller = abroad(orBlank(f.Seller))

	lines := make([]lineFacts, len(d.Lines))
	for i := range lines {
		lines[i] = x.foreignLine(i)
	}
	// Rounding each line to the baisa must not move the sum.
	nets := make([]decimal.Decimal, len(lines))
	for i := range nets {
		nets[i] = takeAmount(d.Lines[i].LineExtensionAmount).Decimal
	}
	var refused problems
	for i, net := range calc.Apportion(nets, calc.LinePlaces) {
		x.restate(i, &lines[i], net, &refused)
	}
	// With no treatment of their own, adjustments follow whatever the caller gives the lines.
	adjustments := make([]Adjustment, len(d.AllowanceCharges))
	for i := range adjustments {
		adjustments[i] = takeAdjustment(&d.AllowanceCharges[i])
		take(firstOrNil(d.AllowanceCharges[i].TaxCategories))
	}
	fileAdjustments(f, adjustments, nil, &x.notes)
	eachAdjustment(f.Allowances, f.Charges, func(a *adjustmentFacts, charge bool, i int) {
		x.foreignAdjustment(adjustmentField(charge, i), a, charge, calc.DocumentPlaces)
	})
	if want, got := amountOf(d.MonetaryTotal.TaxExclusiveAmount), totalsOf(f, lines).Net; refused.findings.Valid() && !got.Equal(want) {
		refused.refuse("ibr-co-13", "Source", fmt.Sprintf("the source's sums are broken: its total without tax is %s, and its lines, allowances and charges come to %s", want, got))
	}
	if err := refused.findings.Err(); err != nil {
		return nil, err
	}
	// The caller's own party and Oman's VAT replace these. A prepaid amount stays, to be reported.
	d.Buyer, d.IssueTime, d.TaxCurrency, d.TaxTotals = ubl.PartyRole{}, "", "", nil
	d.MonetaryTotal = ubl.MonetaryTotal{PrepaidAmount: pointerIf(!amountOf(d.MonetaryTotal.PrepaidAmount).IsZero(), deref(d.MonetaryTotal.PrepaidAmount))}
	notes := x.finish()
	for _, place := range source.Source.Unused() {
		notes = append(notes, rules.Finding{Rule: rules.RuleUnused, Severity: rules.SeverityAdvice, Path: place.Path, Line: place.Line, Message: "this is not carried over"})
	}
	return &Builder{f: f, lines: chainOf(lines), notes: notes, imported: true}, nil
}

// checkForeign refuses a source whose amounts cannot be relied on. Other PINT
// rules do not matter, and a BIS 3 invoice need not meet them.
func checkForeign(source *ubl.Document) rules.Findings {
	var p problems
	for _, f := range rules.Validate(source, rules.Options{SharedOnly: true}).Of(rules.SeverityError) {
		switch {
		case source == nil, slices.Contains([]string{rules.RuleSchema, rules.RuleXML, rules.RuleLimit}, f.Rule):
			return rules.Findings{f}
		case slices.Contains(strings.Fields("ibr-co-10 ibr-co-11 ibr-co-12 ibr-co-13 ibr-co-14 ibr-co-15 ibr-co-16 ibr-022 ibr-024 ibr-026 ibr-087 ibr-126"), f.Rule):
			f.Message = "the source's sums are broken: " + f.Message
			p.findings = append(p.findings, f)
		}
	}
	if source.Kind == ubl.CreditNote {
		p.refuse(rules.RuleInput, "Source", "the source is a credit note; correct the import invoice with CreditFor instead")
	}
	if strings.Contains(source.CustomizationID, "@om-") {
		p.refuse(rules.RuleInput, "Source", "the source is an Oman invoice, not one from abroad")
	}
	if slices.ContainsFunc(source.TaxTotals, func(t ubl.TaxTotal) bool { return t.TaxIncludedIndicator.Bool() }) {
		p.refuse(rules.RuleInput, "Source", "the source's prices include its foreign tax, so it has no net prices to carry over")
	}
	negative := func(a ubl.AllowanceCharge) bool { return parseNumber(a.Amount.Value).IsNegative() }
	for i := range source.Lines {
		l := &source.Lines[i]
		if parseNumber(deref(l.Quantity).Value).IsNegative() || amountOf(l.LineExtensionAmount).IsNegative() || parseNumber(deref(l.Price).PriceAmount.Value).IsNegative() || slices.ContainsFunc(l.AllowanceCharges, negative) {
			p.refuse("IBR-137-OM", indexed("Source.Lines", i), "the source's line "+trim(l.ID)+" is negative, which Oman does not allow; ask the supplier for an invoice and a separate credit note")
		}
	}
	if slices.ContainsFunc(source.AllowanceCharges, negative) {
		p.refuse("IBR-137-OM", "Source.AllowanceCharges", "the source has a negative allowance or charge, which Oman does not allow")
	}
	return p.findings
}

// abroad restates a seller for Oman: a foreign tax number is an identifier, and
// the endpoint is the stand-in for a foreign seller.
func abroad(p *partyFacts) *partyFacts {
	var ids []Identifier
	for _, number := range []string{take(&p.VATIN), take(&p.OtherTax).Number} {
		ids = append(ids, listIf(number != "", Identifier{Kind: codelists.IDTaxNumber, Value: number})...)
	}
	for _, id := range p.Identifiers {
		id.Kind = codelists.IDOther
		ids = append(ids, id)
	}
	at := take(&p.Endpoint)
	if fallback := cmp.Or(p.Registration.Number, at.ID); len(ids) == 0 && fallback != "" {
		ids = []Identifier{{Kind: codelists.IDOther, Value: fallback}}
	}
	p.Identifiers, p.Name = ids, cmp.Or(p.Name, p.TradingName)
	p.Address.Region = cmp.Or(p.Address.Region, string(take(&p.Address.Zone)))
	return p
}

func (x *parser) foreignLine(i int) lineFacts {
	stated := x.line(i)
	l := stated.simplified(i, &x.notes)
	orBlank(x.doc.Lines[i].Item).TaxCategories, x.doc.Lines[i].PriceExtension = nil, nil
	eachAdjustment(l.Allowances, l.Charges, func(a *adjustmentFacts, charge bool, _ int) {
		x.foreignAdjustment(indexed("Lines", i), a, charge, calc.LinePlaces)
	})
	return l
}

func (x *parser) foreignAdjustment(field string, a *adjustmentFacts, charge bool, places int32) {
	if !calc.Fits(a.Amount.Decimal, calc.LinePlaces) || !calc.Fits(a.Base.Decimal, calc.LinePlaces) {
		a.Amount.Decimal, a.Base.Decimal = a.Amount.Decimal.Round(calc.LinePlaces), a.Base.Decimal.Round(calc.LinePlaces)
		x.notes.adjusted(field, "an allowance or charge is rounded to three decimals")
	}
	switch {
	case charge && a.Reason == "" && (places == calc.DocumentPlaces || a.ReasonText == ""):
		a.Reason = string(codelists.ChargeOther)
	case !charge && a.Reason == "" && a.ReasonText == "":
		a.Reason = string(codelists.AllowanceDiscount)
	default:
		return
	}
	x.notes.adjusted(field, "Oman needs a reason code that the source lacks; it is set to "+a.Reason)
}

// restate makes a line come to the source's net amount where the supplier
// rounded it, to the cent or to the whole yen.
func (x *parser) restate(i int, l *lineFacts, net decimal.Decimal, refused *problems) {
	own := l.numbers(false)
	computed := own.Computed()
	if computed.Equal(net) {
		return
	}
	off := net.Sub(computed).Abs()
	repriced, possible := own.RepricedTo(net)
	if off.GreaterThan(decimal.New(2, -calc.DocumentPlaces)) && (!net.IsInteger() || off.GreaterThanOrEqual(one)) || !possible {
		refused.refuse("IBR-071-OM", indexed("Source.Lines", i),
			fmt.Sprintf("the source's sums are broken: line %s states %s, and its quantity, price, allowances and charges come to %s", l.ID, net, computed))
		return
	}
	l.setNumbers(repriced)
	x.notes.adjusted(indexed("Lines", i)+".Price", fmt.Sprintf("the price is restated for the whole quantity, so that the line comes to the source's %s", net))
}
