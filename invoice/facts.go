package invoice

import (
	"fmt"
	"slices"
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
	x, totals := &extraction{doc: inv.UBL()}, inv.Totals()
	d := x.doc
	f := x.common()
	inv.extractIdentity(d, f)
	f.TaxPointDate, f.TaxPoint = takeDate(&d.TaxPointDate), text(first(head(d.Periods).DescriptionCodes))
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
		l.VAT = takeVAT(head(item.TaxCategories), breakdown)
		if l.aim(stated.Net, stated.VAT); f.Transaction.HasAny(txtype.ProfitMargin) && !stated.Gross.Equal(stated.Net.Add(stated.VAT)) {
			l.SaleValue = given(stated.Gross)
		}
		d.Lines[i].LineExtensionAmount, d.Lines[i].PriceExtension = nil, nil
	}
	x.adjustments(f, trial(&facts{}, lines), func(c *ubl.TaxCategory) vatFacts { return takeVAT(c, breakdown) })
	x.aimTotals(f, lines, totals)
	d.TaxCurrency, d.MonetaryTotal = "", ubl.MonetaryTotal{}
	return f, lines, x.finish()
}

func (inv *Invoice) extractIdentity(d *ubl.Document, f *facts) {
	f.Transaction, f.Number, f.IssueDate, f.IssueTime = inv.Transaction(), text(&d.ID), takeDate(&d.IssueDate), string(text(&d.IssueTime))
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
	if f.UUID = text(&d.UUID); f.UUID == inv.derivedUUID() && inv.writesAmountsAsBuilt() {
		f.UUID = ""
	}
	f.SellerUUID = text(first(d.Seller.AdditionalAccountIDs))
	if qr, ok := inv.QR(); ok && f.SellerUUID == sellerUUID(qr.fields()) {
		f.SellerUUID = ""
	}
}

// writesAmountsAsBuilt reports whether a rebuilt document would spell the
// amounts that go into the UUID in the same way.
func (inv *Invoice) writesAmountsAsBuilt() bool {
	vat, gross := head(inv.doc.TaxTotals).TaxAmount.Value, in(inv.doc.MonetaryTotal.TaxInclusiveAmount).Value
	return vat == fixed(number(vat), documentPlaces) && gross == fixed(number(gross), documentPlaces)
}

// forgetEndpoint drops an endpoint that would be derived anyway.
func (p *partyFacts) forgetEndpoint(derive func(*partyFacts) endpoint) {
	if stated := take(&p.Endpoint); derive(p) != stated {
		p.Endpoint = stated
	}
}

func (x *extraction) references(f *facts) {
	d := x.doc
	for _, b := range d.BillingReferences {
		r := in(b.Invoice)
		f.Preceding = append(f.Preceding, preceding{takeReference(r), text(&r.DocumentStatusCode)})
	}
	x.prepayments(f)
	for i := range d.AdditionalReferences {
		r := &d.AdditionalReferences[i]
		if r.DocumentTypeCode == ubl.ReferenceMarginTotal && f.isMargin() {
			*r = ubl.DocumentReference{}
		}
		if r.ID.Value == "" {
			continue // taken already
		}
		reference, attachment := takeReference(r), in(r.Attachment)
		file := take(attachment.Embedded)
		content, _ := file.Bytes() // the schema check has passed
		if len(content) == 0 {
			file, content = ubl.BinaryObject{}, nil
		}
		f.Documents = append(f.Documents, Document{
			reference.Number, reference.UUID, reference.IssueDate, text(&r.DocumentTypeCode), take(first(r.Descriptions)),
			text(&in(attachment.External).URI), file.Filename, file.MIMECode, content,
		})
	}
}

// prepayments pairs the payments with the prepayment invoices, in order. The
// total paid is what counts: where the payments do not add up to it, it becomes one payment.
func (x *extraction) prepayments(f *facts) {
	d := x.doc
	if d.MonetaryTotal.PrepaidAmount == nil {
		return
	}
	paid, sum := amountOf(d.MonetaryTotal.PrepaidAmount), decimal.Decimal{}
	for _, p := range d.PrepaidPayments {
		sum = sum.Add(amountOf(p.PaidAmount))
	}
	if len(d.PrepaidPayments) == 0 || !sum.Equal(paid) {
		f.Prepayments = []Prepayment{{Amount: paid}}
	} else {
		for i := range d.PrepaidPayments {
			p := &d.PrepaidPayments[i]
			f.Prepayments = append(f.Prepayments, Prepayment{
				Amount: takeAmount(p.PaidAmount).Decimal, ID: text(&p.ID), ReceivedOn: takeDate(&p.ReceivedDate), Instruction: text(&p.InstructionID),
			})
		}
	}
	var invoice Reference
	for i := range f.Prepayments {
		next := slices.IndexFunc(d.AdditionalReferences, func(r ubl.DocumentReference) bool {
			return r.DocumentTypeCode == ubl.ReferencePrepayment && r.UUID != ""
		})
		if next >= 0 {
			invoice, d.AdditionalReferences[next].DocumentTypeCode = takeReference(&d.AdditionalReferences[next]), ""
		}
		f.Prepayments[i].Invoice = invoice
	}
}

// adjustments takes the document's allowances and charges. Amounts with more
// than two decimals are rounded so that their sums stay as they are.
func (x *extraction) adjustments(f *facts, lines *calculation, treatment func(*ubl.TaxCategory) vatFacts) {
	taken := make([]Adjustment, len(x.doc.AllowanceCharges))
	for i := range taken {
		taken[i] = takeAdjustment(&x.doc.AllowanceCharges[i])
		taken[i].f.VAT = treatment(head(x.doc.AllowanceCharges[i].TaxCategories))
	}
	file(taken, &f.Allowances, &f.Charges)
	for which, list := range [...][]adjustmentFacts{f.Allowances, f.Charges} {
		amounts := make([]decimal.Decimal, len(list))
		for i, a := range list {
			amounts[i] = a.Amount.Decimal
		}
		for i, amount := range apportion(amounts, documentPlaces) {
			field := adjustmentField(which == 1, i)
			if list[i].Amount = given(amount); !amount.Equal(amounts[i]) {
				x.notes.adjusted(field+".Amount", fmt.Sprintf("%s is rounded to %s", amounts[i], amount))
			}
			x.simplify(field, &list[i], lines.category(list[i].VAT.Category).net, documentPlaces)
		}
	}
}

// trial calculates extracted facts, which need no cleaning.
func trial(f *facts, lines []lineFacts) *calculation {
	c := &calculation{f: f, problems: new(problems)}
	for i := range lines {
		amounts := calculateLine(&lines[i], false, ignore)
		c.addLine(&lines[i], &amounts)
	}
	c.finish()
	return c
}

// aimTotals sets the document's roundings so that it comes to the stated totals.
func (x *extraction) aimTotals(f *facts, lines []lineFacts, stated Totals) {
	c := trial(f, lines)
	if f.VATRounding = unlessZero(stated.VAT.Sub(c.vat)); f.VATRounding.Valid {
		c = trial(f, lines)
	}
	f.OMRRounding = unlessZero(stated.VATInOMR.Sub(c.vatInOMR))
	if x.doc.MonetaryTotal.PayableRoundingAmount != nil {
		f.Rounding = given(stated.Payable.Sub(c.payable))
	}
	if !c.gross.Equal(stated.Gross) || !c.vat.Equal(stated.VAT) {
		x.notes.adjusted("Totals", fmt.Sprintf("the document states a total with VAT of %s, and its facts come to %s", stated.Gross, c.gross))
	}
}
