package foreign

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/ublmap"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

const brokenSums = "the source's sums are broken: "

// isCreditNote includes an Invoice with the type code of a credit note, as Saudi Arabia has it.
func isCreditNote(source *ubl.Document) bool {
	return source.Kind == ubl.CreditNote || codelists.DocumentType(ublmap.Trim(optional.Value(source.TypeCode).Value)).IsCreditNote()
}

// checkSource returns a source's total without tax, and refuses one whose amounts
// cannot be relied on. Other PINT rules do not matter, and a BIS 3 invoice need not meet them.
func checkSource(source *ubl.Document, faults rules.Findings) (net decimal.Decimal, refusal rules.Findings) {
	var p problems.List
	for _, f := range faults {
		switch {
		case source == nil, slices.Contains([]string{rules.RuleSchema, rules.RuleXML, rules.RuleLimit}, f.Rule):
			return net, rules.Findings{f}
		case f.Rule == "ibr-024", f.Rule == "ibr-126":
			f.Message = brokenSums + f.Message
			p.Findings = append(p.Findings, f)
		}
	}
	switch {
	case strings.Contains(source.CustomizationID, "@om-"):
		p.Refuse(rules.RuleInput, "Source", "the source is an Oman invoice, not one from abroad")
	case slices.ContainsFunc(source.TaxTotals, func(t ubl.TaxTotal) bool { return t.TaxIncludedIndicator.Bool() }):
		p.Refuse(rules.RuleInput, "Source", "the source's prices include its foreign tax, so it has no net prices to carry over")
	case len(p.Findings) == 0:
		net = checkNet(source, &p)
		checkGross(source, net, &p)
	}
	if source.Kind == ubl.CreditNote && net.IsNegative() {
		p.Refuse(rules.RuleInput, "Source", fmt.Sprintf("the source is a credit note with a total of %s, which may mean a charge or a refund; ask the supplier for an invoice or a credit note with a positive total", net))
	}
	return net, p.Findings
}

// checkSum returns a total as the source states it, or else as its terms give it.
func checkSum(p *problems.List, rule, what string, total *ubl.Amount, terms ...decimal.Decimal) decimal.Decimal {
	sum, right := calc.AddsUp(ublmap.AmountOf(total), terms...)
	if total == nil {
		return sum
	}
	if !right {
		p.Refuse(rule, "Source", fmt.Sprintf("%sits %s is %s, and its parts come to %s", brokenSums, what, ublmap.AmountOf(total), sum))
	}
	return ublmap.AmountOf(total)
}

func checkNet(source *ubl.Document, p *problems.List) decimal.Decimal {
	var lines, allowances, charges []decimal.Decimal
	for i := range source.Lines {
		lines = append(lines, ublmap.AmountOf(source.Lines[i].LineExtensionAmount))
	}
	for i := range source.AllowanceCharges {
		if a := &source.AllowanceCharges[i]; a.ChargeIndicator.Bool() {
			charges = append(charges, ublmap.AmountOf(&a.Amount))
		} else {
			allowances = append(allowances, ublmap.AmountOf(&a.Amount))
		}
	}
	t := &source.MonetaryTotal
	return checkSum(p, "ibr-co-13", "total without tax", t.TaxExclusiveAmount,
		checkSum(p, "ibr-co-10", "sum of lines", t.LineExtensionAmount, lines...),
		checkSum(p, "ibr-co-11", "sum of allowances", t.AllowanceTotalAmount, allowances...).Neg(),
		checkSum(p, "ibr-co-12", "sum of charges", t.ChargeTotalAmount, charges...))
}

// checkGross checks amounts that do not carry over, since they vouch for the net total.
func checkGross(source *ubl.Document, net decimal.Decimal, p *problems.List) {
	var tax decimal.Decimal
	inCurrency := func(t ubl.TaxTotal) bool { return ublmap.Trim(t.TaxAmount.Currency) == ublmap.Trim(source.Currency) }
	if i := slices.IndexFunc(source.TaxTotals, inCurrency); i >= 0 {
		total := &source.TaxTotals[i]
		var parts []decimal.Decimal
		for j := range total.Subtotals {
			parts = append(parts, ublmap.AmountOf(&total.Subtotals[j].TaxAmount))
		}
		tax = ublmap.AmountOf(&total.TaxAmount)
		if len(parts) > 0 {
			checkSum(p, "ibr-co-14", "total tax", &total.TaxAmount, parts...)
		}
	}
	t := &source.MonetaryTotal
	rounding := ublmap.AmountOf(t.PayableRoundingAmount)
	// Formats before EN 16931 have the rounding amount within the total with tax.
	if _, included := calc.AddsUp(ublmap.AmountOf(t.TaxInclusiveAmount), net, tax, rounding); included {
		tax, rounding = tax.Add(rounding), decimal.Decimal{}
	}
	gross := checkSum(p, "ibr-co-15", "total with tax", t.TaxInclusiveAmount, net, tax)
	checkSum(p, "ibr-co-16", "payable amount", &t.PayableAmount, gross, ublmap.AmountOf(t.PrepaidAmount).Neg(), rounding)
}
