package invoice

import (
	"fmt"
	"strconv"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/rules"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// Facts returns a builder that holds the document's facts and builds it again,
// with the same totals. Whatever Build can derive is left out. The findings
// list anything that could not be carried over.
func (inv *Invoice) Facts() (*Builder, rules.Findings) {
	if inv.isZero() {
		return New(), nil
	}
	f, lines, notes := inv.extract()
	for i := range lines {
		if lines[i].ID == strconv.Itoa(i+1) {
			lines[i].ID = ""
		}
	}
	return &Builder{f: f, lines: listOf(lines)}, append(inv.Findings().Of(rules.SeverityAdvice), notes...)
}

func (inv *Invoice) extract() (*facts, []lineFacts, rules.Findings) {
	x, totals := &parser{doc: inv.UBL()}, inv.Totals()
	d := x.doc
	f := x.common()
	inv.extractIdentity(d, f)
	f.TaxPointDate, f.TaxPoint = takeDate(&d.TaxPointDate), takeText(firstOrNil(firstOrBlank(d.Periods).DescriptionCodes))
	f.Delivery, f.Customs = takeDelivery(d.Deliveries)
	f.Buyer, f.TaxRepresentative, f.ThirdParty = takeTrader(d.Buyer.Party), takeRegistered(d.TaxRepresentative), takeRegistered(d.Seller.Party.AgentParty)
	f.Seller.forgetEndpoint(sellerEndpoint)
	f.Buyer.forgetEndpoint(func(p *partyFacts) endpoint { return buyerEndpoint(p, f.Transaction) })
	if rate := take(d.TaxExchangeRate); f.Currency == codelists.OMR {
		f.Currency = ""
	} else {
		f.ExchangeRate = takeNumber(&rate.CalculationRate)
	}
	x.references(f)

	breakdown := map[codelists.VATCategory]ubl.TaxCategory{}
	for _, t := range take(&d.TaxTotals) {
		for _, s := range t.Subtotals {
			breakdown[trim(s.TaxCategory.ID)] = s.TaxCategory
		}
	}
	lines := make([]lineFacts, len(d.Lines))
	for i := range lines {
		l, item, stated := &lines[i], d.Lines[i].Item, totals.Lines[i]
		*l = x.line(i)
		omanItem(item, l)
		l.VAT = takeVAT(firstOrBlank(item.TaxCategories), breakdown)
		if l.pinTo(stated.Net, stated.VAT); f.Transaction.HasAny(txtype.ProfitMargin) && !stated.Gross.Equal(stated.Net.Add(stated.VAT)) {
			l.SaleValue = present(stated.Gross)
		}
		d.Lines[i].LineExtensionAmount, d.Lines[i].PriceExtension = nil, nil
	}
	x.adjustments(f, recalculate(&facts{}, lines), func(c *ubl.TaxCategory) vatFacts { return takeVAT(c, breakdown) })
	x.pinTotals(f, lines, totals)
	d.TaxCurrency, d.MonetaryTotal = "", ubl.MonetaryTotal{}
	return f, lines, x.finish()
}

func (inv *Invoice) extractIdentity(d *ubl.Document, f *facts) {
	f.Transaction, f.Number, f.IssueDate, f.IssueTime = inv.Transaction(), takeText(&d.ID), takeDate(&d.IssueDate), string(takeText(&d.IssueTime))
	if d.Kind == ubl.CreditNote {
		f.Kind = creditNote
	} else if inv.TypeCode() == codelists.DocumentDebitNote {
		f.Kind = debitNote
	}
	if f.profile() != inv.Profile() {
		f.Profile = inv.Profile()
	}
	if f.typeCode() != inv.TypeCode() {
		f.TypeCode = inv.TypeCode()
	}
	if f.UUID = takeText(&d.UUID); f.UUID == inv.derivedUUID() && inv.writesAmountsAsBuilt() {
		f.UUID = ""
	}
	f.SellerUUID = takeText(firstOrNil(d.Seller.AdditionalAccountIDs))
	if qr, ok := inv.QR(); ok && f.SellerUUID == sellerUUID(qr.fields()) {
		f.SellerUUID = ""
	}
}

// writesAmountsAsBuilt reports whether a rebuilt document would spell the
// amounts that go into the UUID in the same way.
func (inv *Invoice) writesAmountsAsBuilt() bool {
	vat, gross := firstOrBlank(inv.doc.TaxTotals).TaxAmount.Value, orBlank(inv.doc.MonetaryTotal.TaxInclusiveAmount).Value
	return vat == formatFixed(parseNumber(vat), documentPlaces) && gross == formatFixed(parseNumber(gross), documentPlaces)
}

// forgetEndpoint drops an endpoint that would be derived anyway.
func (p *partyFacts) forgetEndpoint(derive func(*partyFacts) endpoint) {
	if stated := take(&p.Endpoint); derive(p) != stated {
		p.Endpoint = stated
	}
}

// adjustments takes the document's allowances and charges. Amounts with more
// than two decimals are rounded so that their sums stay as they are.
func (x *parser) adjustments(f *facts, lines *calculation, treatment func(*ubl.TaxCategory) vatFacts) {
	taken := make([]Adjustment, len(x.doc.AllowanceCharges))
	for i := range taken {
		taken[i] = takeAdjustment(&x.doc.AllowanceCharges[i])
		taken[i].f.VAT = treatment(firstOrBlank(x.doc.AllowanceCharges[i].TaxCategories))
	}
	fileByKind(taken, &f.Allowances, &f.Charges)
	for which, list := range [...][]adjustmentFacts{f.Allowances, f.Charges} {
		amounts := make([]decimal.Decimal, len(list))
		for i, a := range list {
			amounts[i] = a.Amount.Decimal
		}
		for i, amount := range apportion(amounts, documentPlaces) {
			field := adjustmentField(which == 1, i)
			if list[i].Amount = present(amount); !amount.Equal(amounts[i]) {
				x.notes.adjusted(field+".Amount", fmt.Sprintf("%s is rounded to %s", amounts[i], amount))
			}
			x.simplify(field, &list[i], lines.category(list[i].VAT.Category).net, documentPlaces)
		}
	}
}

// recalculate calculates extracted facts, which need no cleaning.
func recalculate(f *facts, lines []lineFacts) *calculation {
	c := &calculation{f: f, problems: new(problems)}
	for i := range lines {
		amounts := calculateLine(&lines[i], false, ignore)
		c.addLine(&lines[i], &amounts)
	}
	c.finish()
	return c
}

// pinTotals sets the document's roundings so that it comes to the stated totals.
func (x *parser) pinTotals(f *facts, lines []lineFacts, stated Totals) {
	c := recalculate(f, lines)
	if f.VATRounding = unlessZero(stated.VAT.Sub(c.vat)); f.VATRounding.Valid {
		c = recalculate(f, lines)
	}
	f.OMRRounding = unlessZero(stated.VATInOMR.Sub(c.vatInOMR))
	if x.doc.MonetaryTotal.PayableRoundingAmount != nil {
		f.Rounding = present(stated.Payable.Sub(c.payable))
	}
	if !c.gross.Equal(stated.Gross) || !c.vat.Equal(stated.VAT) {
		x.notes.adjusted("Totals", fmt.Sprintf("the document states a total with VAT of %s, and its facts come to %s", stated.Gross, c.gross))
	}
}

// simplify leaves out the parts of an adjustment that the calculator would
// arrive at by itself. Where they disagree, the amount is what counts.
func (x *parser) simplify(field string, a *adjustmentFacts, usualBase decimal.Decimal, places int32) {
	if !a.Percent.Valid && !a.Base.Valid {
		return
	}
	computed := percentOf(a.Base.Decimal, a.Percent.Decimal)
	if !a.Percent.Valid || !a.Base.Valid || a.Amount.Decimal.Sub(computed.Round(documentPlaces)).Abs().GreaterThan(cent) {
		x.notes.adjusted(field, "the percentage and base of an allowance or charge do not give its amount, and are left out")
		a.Percent, a.Base = decimal.NullDecimal{}, decimal.NullDecimal{}
		return
	}
	if a.Amount.Decimal.Equal(computed.Round(places)) {
		a.Amount = decimal.NullDecimal{}
	}
	if a.Base.Decimal.Equal(usualBase) && !usualBase.IsZero() {
		a.Base = decimal.NullDecimal{}
	}
}
