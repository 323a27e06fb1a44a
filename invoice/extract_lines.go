package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

// line takes the facts that an Oman line and a foreign one state alike.
func (x *extraction) line(i int) lineFacts {
	l := &x.doc.Lines[i]
	item, price, order, despatch := in(l.Item), in(l.Price), head(l.OrderLines), head(l.DespatchLines)
	f := lineFacts{
		ID: text(&l.ID), Name: text(&item.Name), Description: take(first(item.Descriptions)), Note: take(first(l.Notes)),
		Origin:   text(&in(item.OriginCountry).IdentificationCode),
		Quantity: takeNumber(&in(l.Quantity).Value), Unit: text(&in(l.Quantity).Unit),
		Price: takeAmount(&price.PriceAmount), Period: takePeriod(l.Periods),
		References: LineReferences{
			AccountingCost: text(&l.AccountingCost), Order: text(&in(order.OrderReference).ID), OrderLine: text(&order.LineID),
			Despatch: text(&in(despatch.DocumentReference).ID.Value), DespatchLine: text(&despatch.LineID),
		},
		ItemIDs: ItemIDs{
			text(&in(item.SellersID).ID.Value), text(&in(item.BuyersID).ID.Value),
			text(&in(item.StandardID).ID.Value), codelists.IdentifierScheme(text(&in(item.StandardID).ID.SchemeID)),
		},
	}
	base := take(price.BaseQuantity)
	f.PricePer = takeNumber(&base.Value)
	if a := first(price.AllowanceCharges); a != nil {
		f.PriceDiscount, a.ChargeIndicator = takeAmount(&a.Amount), ""
		f.Price.Decimal = f.Price.Decimal.Add(f.PriceDiscount.Decimal)
		if gross := takeAmount(a.BaseAmount); gross.Valid && !gross.Decimal.Equal(f.Price.Decimal) {
			x.notes.adjusted(indexed("Lines", i)+".Price", "the gross price "+gross.Decimal.String()+" is restated as the net price plus the discount")
		}
	}
	if j := slices.IndexFunc(l.DocumentReferences, func(r ubl.DocumentReference) bool { return r.DocumentTypeCode == ubl.ReferenceObject }); j >= 0 {
		f.References.Object = takeObject(&l.DocumentReferences[j])
	}
	for j := range item.Classifications {
		if code := in(item.Classifications[j].Code); code.ListID == string(codelists.ClassificationHS) && f.HSCode == "" {
			f.HSCode, f.HSVersion, code.ListID = codelists.HSCode(text(&code.Value)), text(&code.ListVersionID), ""
		}
	}
	for j := range item.Properties {
		p := &item.Properties[j]
		f.Properties = append(f.Properties, Property{text(&p.Name), take(&p.Value), text(&p.NameCode)})
	}
	extended, taken := calculateLine(&f, false, ignore).net, make([]Adjustment, len(l.AllowanceCharges))
	for j := range taken {
		taken[j] = takeAdjustment(&l.AllowanceCharges[j])
		x.simplify(indexed("Lines", i), &taken[j].f, extended, linePlaces)
	}
	file(taken, &f.Allowances, &f.Charges)
	l.TaxTotals = nil // repeats the line's VAT
	return f
}

func takeAdjustment(a *ubl.AllowanceCharge) Adjustment {
	return Adjustment{charge: take(&a.ChargeIndicator).Bool(), f: adjustmentFacts{
		Reason: text(&a.ReasonCode), ReasonText: take(first(a.Reasons)),
		Amount: takeAmount(&a.Amount), Percent: takeNumber(&a.Percent), Base: takeAmount(a.BaseAmount),
	}}
}

// simplify leaves out the parts of an adjustment that the calculator would
// arrive at by itself. Where they disagree, the amount is what counts.
func (x *extraction) simplify(field string, a *adjustmentFacts, usualBase decimal.Decimal, places int32) {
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

// takeVAT takes a treatment. A reason that only the breakdown gives is moved to it.
func takeVAT(c *ubl.TaxCategory, breakdown map[codelists.VATCategory]ubl.TaxCategory) vatFacts {
	v := vatFacts{Category: text(&c.ID), PerUnit: takeAmount(c.PerUnitAmount)}
	c.Percent, c.TaxScheme.ID = "", ""
	if v.standard() || v.Category == "" {
		return v
	}
	stated := breakdown[v.Category]
	if v.ReasonText = take(first(c.ExemptionReasons)); v.Category != codelists.VATOutOfScope {
		if v.Reason = text(&c.ExemptionReasonCode); v.Reason == "" {
			v.Reason = trim(stated.ExemptionReasonCode)
		}
	}
	if v.ReasonText == "" && v.Reason == trim(stated.ExemptionReasonCode) {
		v.ReasonText = value(first(stated.ExemptionReasons))
	}
	return v
}

// omanItem takes the terms that only an Oman line has.
func omanItem(item *ubl.Item, f *lineFacts) {
	for j := range item.AdditionalIDs {
		if id := &item.AdditionalIDs[j].ID; id.SchemeName == isicScheme && f.ISIC == "" {
			f.ISIC, id.SchemeName = codelists.ISIC(text(&id.Value)), ""
		}
	}
	for j := range item.Specifications {
		if s := &item.Specifications[j]; s.ID.SchemeName == itemTypeScheme && f.Type == "" {
			f.Type, f.ServiceType, s.ID.SchemeName = codelists.ItemType(text(&s.DocumentTypeCode)), codelists.ServiceType(text(&s.ID.Value)), ""
		}
	}
	if f.Type == codelists.ItemGoods && f.ServiceType == codelists.ServiceOther {
		f.ServiceType = ""
	}
	for j := range item.Classifications {
		c := &item.Classifications[j]
		code := in(c.Code)
		f.Classifications = append(f.Classifications, listed(Classification{
			codelists.ClassificationScheme(text(&code.ListID)), text(&code.Value), text(&code.ListVersionID), text(&c.NatureCode),
		})...)
	}
	if p := value(first(f.Properties)); p.Name == marginProperty && p.Value == p.Code {
		f.MarginReason, f.Properties = codelists.MarginReason(p.Code), f.Properties[1:]
	}
}
