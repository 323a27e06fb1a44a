package ublmap

import (
	"cmp"
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/invoice/values"
	"github.com/pint-om/pintom/ubl"
)

// The scheme names and the property name that mark Oman's terms on an item.
const (
	isicScheme     = "CC"
	itemTypeScheme = "MP"
	marginProperty = "Profit margin reason"
)

// lineParts is what most lines point to. A line is in the tree before the next
// is written, so all use the same.
type lineParts struct {
	line           ubl.Line
	quantity       ubl.Quantity
	net            ubl.Amount
	item           ubl.Item
	activity       [1]ubl.Identification
	specification  [1]ubl.DocumentReference
	classification [1]ubl.Classification
	hsCode         ubl.Code
	category       [1]ubl.TaxCategory
	price          ubl.Price
	extension      ubl.PriceExtension
	vat            [1]ubl.TaxTotal
}

func (w *writer) writeLine(parts *lineParts, i int) {
	l, a := &w.draft.Lines[i], &w.Lines[i]
	*parts = lineParts{
		quantity: ubl.Quantity{Value: formatPlain(a.Quantity), Unit: l.Unit},
		net:      w.amount(a.Net, calc.LinePlaces),
		category: [1]ubl.TaxCategory{w.writeTaxCategory(l.VAT)},
		price:    ubl.Price{PriceAmount: w.amount(a.Price, calc.LinePlaces)},
		vat:      [1]ubl.TaxTotal{{TaxAmount: w.amount(a.VAT, calc.LinePlaces)}},
	}
	writeItem(parts, l)
	marks := writeMarks(l, i == 0 && w.draft.NeedsNetPriceMark(w.Amounts))
	w.refuseLookalikes(i, marks)
	parts.item.Properties = append(parts.item.Properties, marks...)
	parts.extension = ubl.PriceExtension{Amount: w.amount(calc.ValueOr(l.SaleValue, a.Gross()), calc.LinePlaces), TaxTotals: parts.vat[:]}
	r, out := optional.Value(l.References), &parts.line
	*out = ubl.Line{
		ID:                  l.ID,
		Notes:               optional.List(l.Note),
		Quantity:            &parts.quantity,
		LineExtensionAmount: &parts.net,
		AccountingCost:      r.AccountingCost,
		Periods:             writePeriod(l.Period, ""),
		OrderLines:          optional.List(ubl.OrderLineReference{LineID: r.OrderLine, OrderReference: optional.Pointer(ubl.OrderReference{ID: r.Order})}),
		DespatchLines: optional.List(ubl.LineReference{
			LineID: r.DespatchLine, DocumentReference: optional.PointerIf(r.Despatch != "", ubl.DocumentReference{ID: ubl.Identifier{Value: r.Despatch}}),
		}),
		DocumentReferences: optional.ListIf(r.Object != values.Object{}, writeObject(r.Object)),
		Item:               &parts.item,
		PriceExtension:     &parts.extension,
	}
	for i := range l.Allowances {
		out.AllowanceCharges = append(out.AllowanceCharges, w.writeAdjustment(&l.Allowances[i], a.Allowances[i], false, calc.LinePlaces))
	}
	for i := range l.Charges {
		out.AllowanceCharges = append(out.AllowanceCharges, w.writeAdjustment(&l.Charges[i], a.Charges[i], true, calc.LinePlaces))
	}
	if !l.Price.Valid {
		return
	}
	out.Price = &parts.price
	if a.Per.Valid {
		out.Price.BaseQuantity = &ubl.Quantity{Value: formatPlain(a.Per.Decimal), Unit: l.Unit}
	}
	if a.Discount.Valid {
		discount := calc.Size{Amount: a.Discount, Base: calc.Present(a.GrossPrice())}
		out.Price.AllowanceCharges = []ubl.AllowanceCharge{w.writeAdjustment(&model.Adjustment{}, discount, false, calc.LinePlaces)}
	}
}

func writeItem(parts *lineParts, l *model.Line) {
	id := func(value, scheme string) *ubl.Identification {
		return optional.Pointer(ubl.Identification{ID: ubl.Identifier{Value: value, SchemeID: scheme}})
	}
	item := &parts.item
	*item = ubl.Item{
		Descriptions:  optional.List(l.Description),
		Name:          l.Name,
		OriginCountry: optional.Pointer(ubl.Country{IdentificationCode: l.Origin}),
		TaxCategories: parts.category[:],
		Properties:    optional.ListIf(l.MarginReason != "", ubl.ItemProperty{Name: marginProperty, NameCode: string(l.MarginReason), Value: string(l.MarginReason)}),
	}
	if ids := l.ItemIDs; ids != nil {
		item.BuyersID, item.SellersID, item.StandardID = id(ids.Buyer, ""), id(ids.Seller, ""), id(ids.Standard, string(ids.StandardScheme))
	}
	if l.ISIC != "" {
		parts.activity[0].ID = ubl.Identifier{Value: string(l.ISIC), SchemeName: isicScheme}
		item.AdditionalIDs = parts.activity[:]
	}
	if l.Type != "" {
		parts.specification[0].ID = ubl.Identifier{Value: string(cmp.Or(l.ServiceType, codelists.ServiceOther)), SchemeName: itemTypeScheme}
		parts.specification[0].DocumentTypeCode = string(l.Type)
		item.Specifications = parts.specification[:]
	}
	if l.HSCode != "" {
		parts.hsCode = ubl.Code{Value: string(l.HSCode), ListID: string(codelists.ClassificationHS), ListVersionID: l.HSVersion}
		parts.classification[0].Code = &parts.hsCode
		item.Classifications = parts.classification[:]
	}
	for _, c := range l.Classifications {
		item.Classifications = append(item.Classifications, ubl.Classification{
			NatureCode: c.Nature, Code: optional.Pointer(ubl.Code{Value: c.Code, ListID: string(c.Scheme), ListVersionID: c.Version}),
		})
	}
	item.Properties = slices.Grow(item.Properties, len(l.Properties))
	for _, p := range l.Properties {
		item.Properties = append(item.Properties, ubl.ItemProperty{Name: p.Name, NameCode: p.Code, Value: p.Value})
	}
}
