package invoice

import (
	"cmp"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

// The scheme names and the property name that mark Oman's terms on an item.
const (
	isicScheme     = "CC"
	itemTypeScheme = "MP"
	marginProperty = "Profit margin reason"
)

// lineParts is what every line points to, in one allocation.
type lineParts struct {
	quantity  ubl.Quantity
	net       ubl.Amount
	item      ubl.Item
	category  [1]ubl.TaxCategory
	price     ubl.Price
	extension ubl.PriceExtension
	vat       [1]ubl.TaxTotal
}

func (w *writer) line(out *ubl.Line, l *lineFacts, a *lineAmounts) {
	parts := &lineParts{
		quantity: ubl.Quantity{Value: formatPlain(a.quantity), Unit: l.Unit},
		net:      w.amount(a.net, linePlaces),
		item:     writeItem(l),
		category: [1]ubl.TaxCategory{w.taxCategory(l.VAT)},
		price:    ubl.Price{PriceAmount: w.amount(a.price, linePlaces)},
		vat:      [1]ubl.TaxTotal{{TaxAmount: w.amount(a.vat, linePlaces)}},
	}
	parts.item.TaxCategories = parts.category[:]
	parts.extension = ubl.PriceExtension{Amount: w.amount(valueOr(l.SaleValue, a.gross()), linePlaces), TaxTotals: parts.vat[:]}
	r := &l.References
	*out = ubl.Line{
		ID:                  l.ID,
		Notes:               listed(l.Note),
		Quantity:            &parts.quantity,
		LineExtensionAmount: &parts.net,
		AccountingCost:      r.AccountingCost,
		Periods:             writePeriod(l.Period, ""),
		OrderLines:          listed(ubl.OrderLineReference{LineID: r.OrderLine, OrderReference: optional(ubl.OrderReference{ID: r.Order})}),
		DespatchLines: listed(ubl.LineReference{
			LineID: r.DespatchLine, DocumentReference: pointerIf(r.Despatch != "", ubl.DocumentReference{ID: ubl.Identifier{Value: r.Despatch}}),
		}),
		DocumentReferences: listIf(r.Object != Object{}, writeObject(r.Object)),
		Item:               &parts.item,
		PriceExtension:     &parts.extension,
	}
	for i := range l.Allowances {
		out.AllowanceCharges = append(out.AllowanceCharges, w.adjustment(&l.Allowances[i], a.allowances[i], false, linePlaces))
	}
	for i := range l.Charges {
		out.AllowanceCharges = append(out.AllowanceCharges, w.adjustment(&l.Charges[i], a.charges[i], true, linePlaces))
	}
	if !l.Price.Valid {
		return
	}
	out.Price = &parts.price
	if a.per.Valid {
		out.Price.BaseQuantity = &ubl.Quantity{Value: formatPlain(a.per.Decimal), Unit: l.Unit}
	}
	if a.discount.Valid {
		discount := adjustmentAmounts{a.discount.Decimal, present(a.price.Add(a.discount.Decimal))}
		out.Price.AllowanceCharges = []ubl.AllowanceCharge{w.adjustment(&adjustmentFacts{}, discount, false, linePlaces)}
	}
}

func writeItem(l *lineFacts) ubl.Item {
	id := func(value, scheme string) *ubl.Identification {
		return optional(ubl.Identification{ID: ubl.Identifier{Value: value, SchemeID: scheme}})
	}
	item := ubl.Item{
		Descriptions:  listed(l.Description),
		Name:          l.Name,
		BuyersID:      id(l.ItemIDs.Buyer, ""),
		SellersID:     id(l.ItemIDs.Seller, ""),
		StandardID:    id(l.ItemIDs.Standard, string(l.ItemIDs.StandardScheme)),
		AdditionalIDs: listIf(l.ISIC != "", ubl.Identification{ID: ubl.Identifier{Value: string(l.ISIC), SchemeName: isicScheme}}),
		Specifications: listIf(l.Type != "", ubl.DocumentReference{
			ID:               ubl.Identifier{Value: string(cmp.Or(l.ServiceType, codelists.ServiceOther)), SchemeName: itemTypeScheme},
			DocumentTypeCode: string(l.Type),
		}),
		OriginCountry: optional(ubl.Country{IdentificationCode: l.Origin}),
		Properties:    listIf(l.MarginReason != "", ubl.ItemProperty{Name: marginProperty, NameCode: string(l.MarginReason), Value: string(l.MarginReason)}),
	}
	classify := func(c Classification) {
		item.Classifications = append(item.Classifications, ubl.Classification{
			NatureCode: c.Nature, Code: optional(ubl.Code{Value: c.Code, ListID: string(c.Scheme), ListVersionID: c.Version}),
		})
	}
	if l.HSCode != "" {
		classify(Classification{Scheme: codelists.ClassificationHS, Code: string(l.HSCode), Version: l.HSVersion})
	}
	for _, c := range l.Classifications {
		classify(c)
	}
	for _, p := range l.Properties {
		item.Properties = append(item.Properties, ubl.ItemProperty{Name: p.Name, NameCode: p.Code, Value: p.Value})
	}
	return item
}
