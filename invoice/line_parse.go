package invoice

import (
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// line takes the facts that an Oman line and a foreign one state alike.
func (x *parser) line(i int) statedLine {
	l := &x.doc.Lines[i]
	item, price := orBlank(l.Item), orBlank(l.Price)
	f := lineFacts{
		ID: takeText(&l.ID), Name: takeText(&item.Name), Description: take(firstOrNil(item.Descriptions)), Note: take(firstOrNil(l.Notes)),
		Origin:   takeText(&orBlank(item.OriginCountry).IdentificationCode),
		Quantity: takeNumber(&orBlank(l.Quantity).Value), Unit: takeText(&orBlank(l.Quantity).Unit),
		Price: takeAmount(&price.PriceAmount), Period: takePeriod(l.Periods),
		ItemIDs: optional(ItemIDs{
			takeText(&orBlank(item.SellersID).ID.Value), takeText(&orBlank(item.BuyersID).ID.Value),
			takeText(&orBlank(item.StandardID).ID.Value), codelists.IdentifierScheme(takeText(&orBlank(item.StandardID).ID.SchemeID)),
		}),
		References: optional(takeLineReferences(l)),
	}
	base := take(price.BaseQuantity)
	f.PricePer = takeNumber(&base.Value)
	if a := firstOrNil(price.AllowanceCharges); a != nil {
		f.PriceDiscount, a.ChargeIndicator = takeAmount(&a.Amount), ""
		f.Price.Decimal = f.Price.Decimal.Add(f.PriceDiscount.Decimal)
		if gross := takeAmount(a.BaseAmount); gross.Valid && !gross.Decimal.Equal(f.Price.Decimal) {
			x.notes.adjusted(indexed("Lines", i)+".Price", "the gross price "+gross.Decimal.String()+" is restated as the net price plus the discount")
		}
	}
	for j := range item.Classifications {
		if code := orBlank(item.Classifications[j].Code); code.ListID == string(codelists.ClassificationHS) && f.HSCode == "" {
			f.HSCode, f.HSVersion, code.ListID = codelists.HSCode(takeText(&code.Value)), takeText(&code.ListVersionID), ""
		}
	}
	for j := range item.Properties {
		p := &item.Properties[j]
		f.Properties = append(f.Properties, Property{takeText(&p.Name), take(&p.Value), takeText(&p.NameCode)})
	}
	var adjustments []allowanceCharge
	for j := range l.AllowanceCharges {
		adjustments = append(adjustments, takeAdjustment(&l.AllowanceCharges[j]))
	}
	l.TaxTotals = nil // repeats the line's VAT
	return statedLine{f, adjustments}
}

func takeLineReferences(l *ubl.Line) LineReferences {
	order, despatch := firstOrBlank(l.OrderLines), firstOrBlank(l.DespatchLines)
	references := LineReferences{
		AccountingCost: takeText(&l.AccountingCost), Order: takeText(&orBlank(order.OrderReference).ID), OrderLine: takeText(&order.LineID),
		Despatch: takeText(&orBlank(despatch.DocumentReference).ID.Value), DespatchLine: takeText(&despatch.LineID),
	}
	if j := slices.IndexFunc(l.DocumentReferences, func(r ubl.DocumentReference) bool { return r.DocumentTypeCode == ubl.ReferenceObject }); j >= 0 {
		references.Object = takeObject(&l.DocumentReferences[j])
	}
	return references
}

// omanItem takes the terms that only an Oman line has.
func omanItem(item *ubl.Item, f *lineFacts) {
	for j := range item.AdditionalIDs {
		if id := &item.AdditionalIDs[j].ID; id.SchemeName == isicScheme && f.ISIC == "" {
			f.ISIC, id.SchemeName = codelists.ISIC(takeText(&id.Value)), ""
		}
	}
	for j := range item.Specifications {
		if s := &item.Specifications[j]; s.ID.SchemeName == itemTypeScheme && f.Type == "" {
			f.Type, f.ServiceType, s.ID.SchemeName = codelists.ItemType(takeText(&s.DocumentTypeCode)), codelists.ServiceType(takeText(&s.ID.Value)), ""
		}
	}
	if f.Type == codelists.ItemGoods && f.ServiceType == codelists.ServiceOther {
		f.ServiceType = ""
	}
	for j := range item.Classifications {
		c := &item.Classifications[j]
		code := orBlank(c.Code)
		f.Classifications = append(f.Classifications, listed(Classification{
			codelists.ClassificationScheme(takeText(&code.ListID)), takeText(&code.Value), takeText(&code.ListVersionID), takeText(&c.NatureCode),
		})...)
	}
	if p := deref(firstOrNil(f.Properties)); p.Name == marginProperty && p.Value == p.Code {
		f.MarginReason, f.Properties = codelists.MarginReason(p.Code), f.Properties[1:]
	}
}

func (x *parser) omanLines(m *model, categories breakdownCategories) {
	m.lines, m.totals.Lines = make([]statedLine, len(x.doc.Lines)), make([]LineTotals, len(x.doc.Lines))
	for i := range m.lines {
		source := &x.doc.Lines[i]
		m.lines[i] = x.line(i)
		l := &m.lines[i].facts
		omanItem(source.Item, l)
		l.VAT = takeVAT(firstOrBlank(source.Item.TaxCategories), categories)

		t := LineTotals{ID: l.ID, Quantity: l.Quantity.Decimal, Net: amountOf(take(&source.LineExtensionAmount))}
		t.Gross = t.Net
		if e := take(&source.PriceExtension); e != nil {
			t.VAT, t.Gross = parseNumber(firstOrBlank(e.TaxTotals).TaxAmount.Value), parseNumber(e.Amount.Value)
		}
		if m.facts.Transaction.HasAny(txtype.ProfitMargin) && !t.Gross.Equal(exactOf(t).Gross()) {
			l.SaleValue = calc.Present(t.Gross)
		}
		takeMarks(&m.lines[i], exactOf(t))
		m.amounts.Till = m.amounts.Till || l.PriceWithVAT.Price.Valid
		m.totals.Lines[i] = t
		m.amounts.Lines.Add(l.VAT.treatment(), exactOf(t))
	}
}
