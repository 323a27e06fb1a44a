package invoice

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/optional"
)

// PartyDetails is a party as a document states it.
type PartyDetails struct {
	Name, TradingName              string
	VATIN                          string
	OtherTaxScheme, OtherTaxNumber string
	Identifiers                    []Identifier
	Registration                   Registration
	LegalForm                      string
	EndpointScheme                 codelists.EndpointScheme
	EndpointID                     string
	Address                        Address
	Contact, Phone, Email          string
}

// LineDetails is a line as a document states it.
type LineDetails struct {
	ID, Name          string
	Description, Note string
	Type              codelists.ItemType
	HSCode            codelists.HSCode
	HSVersion         string
	ServiceType       codelists.ServiceType
	ISIC              codelists.ISIC
	Origin            codelists.Country

	Quantity decimal.Decimal
	Unit     codelists.Unit
	// Price is as agreed: 0.2047, although the document says 204.700 for 1,000. It
	// is for PricePer units, which is mostly 1, and PriceDiscount is taken off already.
	Price, PricePer, PriceDiscount decimal.Decimal
	PriceIncludesVAT               bool // as at a till
	ChangesPrice                   bool // a note's line that corrects a price, and moves no goods
	Adjustments                    []AdjustmentDetails
	Treatment                      Treatment
	// Gross is Net plus VAT, or on a profit-margin sale the sale value.
	Net, VAT, Gross decimal.Decimal

	MarginReason    codelists.MarginReason
	Period          Period
	References      LineReferences
	ItemIDs         ItemIDs
	Classifications []Classification
	Properties      []Property
}

// AdjustmentDetails is an allowance or a charge as a document states it.
type AdjustmentDetails struct {
	Charge             bool // or else an allowance
	Reason, ReasonText string
	Percent, Base      decimal.NullDecimal // if it was agreed as a percentage
	Amount             decimal.Decimal     // as stated, without VAT; on the document it has two decimals
	Net, VAT           decimal.Decimal     // to the baisa, as they count in Totals.Exact
	Treatment          Treatment
}

// Treatment is how an amount is taxed.
type Treatment struct {
	Category           codelists.VATCategory
	Rate               decimal.Decimal // in percent
	Reason, ReasonText string          // why no VAT is charged
}

func partyDetails(p *model.Party) PartyDetails {
	if p == nil {
		return PartyDetails{}
	}
	return PartyDetails{
		Name: p.Name, TradingName: p.TradingName, VATIN: p.VATIN, OtherTaxScheme: p.OtherTax.Scheme, OtherTaxNumber: p.OtherTax.Number,
		Identifiers: slices.Clone(p.Identifiers), Registration: p.Registration, LegalForm: p.LegalForm,
		EndpointScheme: p.Endpoint.Scheme, EndpointID: p.Endpoint.ID,
		Address: p.Address, Contact: p.Contact, Phone: p.Phone, Email: p.Email,
	}
}

func lineDetails(s *model.StatedLine, amounts LineTotals) LineDetails {
	l, item := &s.Facts, s.Item(model.ExactOf(amounts))
	agreed := item.AsAgreed()
	details := LineDetails{
		ID: l.ID, Name: l.Name, Description: l.Description, Note: l.Note,
		Type: l.Type, HSCode: l.HSCode, HSVersion: l.HSVersion, ServiceType: l.ServiceType, ISIC: l.ISIC, Origin: l.Origin,
		Quantity: amounts.Quantity, Unit: l.Unit, Treatment: treatmentOf(l.VAT), ChangesPrice: l.Corrects.Kind == model.LinkPrice,
		Price: agreed.Price.Sub(agreed.Discount.Decimal), PricePer: calc.ValueOr(agreed.Per, decimal.New(1, 0)), PriceDiscount: agreed.Discount.Decimal,
		Net: amounts.Net, VAT: amounts.VAT, Gross: amounts.Gross,
		MarginReason: l.MarginReason, Period: l.Period, References: optional.Value(l.References), ItemIDs: optional.Value(l.ItemIDs),
		Classifications: slices.Clone(l.Classifications), Properties: slices.Clone(l.Properties),
	}
	if shelf := item.Shelf; shelf.Price.Valid {
		details.Price, details.PricePer, details.PriceDiscount = shelf.Price.Decimal, calc.ValueOr(shelf.Per, decimal.New(1, 0)), item.ShelfDiscount()
		details.PriceIncludesVAT = true
	}
	if len(s.Adjustments) == 0 {
		return details
	}
	allowances, charges, _ := item.Adjustments()
	for _, a := range s.Adjustments {
		list := &allowances
		if a.Charge {
			list = &charges
		}
		details.Adjustments = append(details.Adjustments, adjustmentDetails(a, l.VAT, (*list)[0]))
		*list = (*list)[1:]
	}
	return details
}

func adjustmentDetails(a model.AllowanceCharge, vat model.VAT, exact calc.Exact) AdjustmentDetails {
	return AdjustmentDetails{
		Charge: a.Charge, Reason: a.Reason, ReasonText: a.ReasonText,
		Percent: a.Percent, Base: a.Base, Amount: a.Amount.Decimal, Net: exact.Net, VAT: exact.VAT, Treatment: treatmentOf(vat),
	}
}

func treatmentOf(v model.VAT) Treatment {
	return Treatment{Category: v.Category, Rate: v.Rate.Percent(), Reason: v.Reason, ReasonText: v.ReasonText}
}
