package invoice

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/ubl"
)

const brokenSums = "the source's sums are broken: "

// isForeignCreditNote includes an Invoice with the type code of a credit note, as Saudi Arabia has it.
func isForeignCreditNote(source *ubl.Document) bool {
	return source.Kind == ubl.CreditNote || codelists.DocumentType(trim(deref(source.TypeCode).Value)).IsCreditNote()
}

// checkForeign returns a source's total without tax, and refuses one whose amounts
// cannot be relied on. Other PINT rules do not matter, and a BIS 3 invoice need not meet them.
func checkForeign(source *ubl.Document, faults rules.Findings) (net decimal.Decimal, refusal rules.Findings) {
	var p problems
	for _, f := range faults {
		switch {
		case source == nil, slices.Contains([]string{rules.RuleSchema, rules.RuleXML, rules.RuleLimit}, f.Rule):
			return net, rules.Findings{f}
		case f.Rule == "ibr-024", f.Rule == "ibr-126":
			f.Message = brokenSums + f.Message
			p.findings = append(p.findings, f)
		}
	}
	switch {
	case strings.Contains(source.CustomizationID, "@om-"):
		p.refuse(rules.RuleInput, "Source", "the source is an Oman invoice, not one from abroad")
	case slices.ContainsFunc(source.TaxTotals, func(t ubl.TaxTotal) bool { return t.TaxIncludedIndicator.Bool() }):
		p.refuse(rules.RuleInput, "Source", "the source's prices include its foreign tax, so it has no net prices to carry over")
	case len(p.findings) == 0:
		net = checkForeignNet(source, &p)
		checkForeignGross(source, net, &p)
	}
	if source.Kind == ubl.CreditNote && net.IsNegative() {
		p.refuse(rules.RuleInput, "Source", fmt.Sprintf("the source is a credit note with a total of %s, which may mean a charge or a refund; ask the supplier for an invoice or a credit note with a positive total", net))
	}
	return net, p.findings
}

// checkSum returns a total as the source states it, or else as its terms give it.
func checkSum(p *problems, rule, what string, total *ubl.Amount, terms ...decimal.Decimal) decimal.Decimal {
	sum, right := calc.AddsUp(amountOf(total), terms...)
	if total == nil {
		return sum
	}
	if !right {
		p.refuse(rule, "Source", fmt.Sprintf("%sits %s is %s, and its parts come to %s", brokenSums, what, amountOf(total), sum))
	}
	return amountOf(total)
}

func checkForeignNet(source *ubl.Document, p *problems) decimal.Decimal {
	var lines, allowances, charges []decimal.Decimal
	for i := range source.Lines {
		lines = append(lines, amountOf(source.Lines[i].LineExtensionAmount))
	}
	for i := range source.AllowanceCharges {
		if a := &source.AllowanceCharges[i]; a.ChargeIndicator.Bool() {
			charges = append(charges, amountOf(&a.Amount))
		} else {
			allowances = append(allowances, amountOf(&a.Amount))
		}
	}
	t := &source.MonetaryTotal
	return checkSum(p, "ibr-co-13", "total without tax", t.TaxExclusiveAmount,
		checkSum(p, "ibr-co-10", "sum of lines", t.LineExtensionAmount, lines...),
		checkSum(p, "ibr-co-11", "sum of allowances", t.AllowanceTotalAmount, allowances...).Neg(),
		checkSum(p, "ibr-co-12", "sum of charges", t.ChargeTotalAmount, charges...))
}

// checkForeignGross checks amounts that do not carry over, since they vouch for the net total.
func checkForeignGross(source *ubl.Document, net decimal.Decimal, p *problems) {
	var tax decimal.Decimal
	inCurrency := func(t ubl.TaxTotal) bool { return trim(t.TaxAmount.Currency) == trim(source.Currency) }
	if i := slices.IndexFunc(source.TaxTotals, inCurrency); i >= 0 {
		total := &source.TaxTotals[i]
		var parts []decimal.Decimal
		for j := range total.Subtotals {
			parts = append(parts, amountOf(&total.Subtotals[j].TaxAmount))
		}
		tax = amountOf(&total.TaxAmount)
		if len(parts) > 0 {
			checkSum(p, "ibr-co-14", "total tax", &total.TaxAmount, parts...)
		}
	}
	t := &source.MonetaryTotal
	rounding := amountOf(t.PayableRoundingAmount)
	// Formats before EN 16931 have the rounding amount within the total with tax.
	if _, included := calc.AddsUp(amountOf(t.TaxInclusiveAmount), net, tax, rounding); included {
		tax, rounding = tax.Add(rounding), decimal.Decimal{}
	}
	gross := checkSum(p, "ibr-co-15", "total with tax", t.TaxInclusiveAmount, net, tax)
	checkSum(p, "ibr-co-16", "payable amount", &t.PayableAmount, gross, amountOf(t.PrepaidAmount).Neg(), rounding)
}
