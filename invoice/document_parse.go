package invoice

import (
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/ubl"
)

// common takes the facts that an Oman document and a foreign one state alike.
func (x *parser) common() *facts {
	d := x.doc
	f := &facts{
		Currency: takeText(&d.Currency), DueDate: takeDate(&d.DueDate), Period: takePeriod(d.Periods), Note: take(firstOrNil(d.Notes)),
		References: References{
			Buyer: takeText(&d.BuyerReference), AccountingCost: takeText(&d.AccountingCost),
			Order: takeText(&orBlank(d.OrderReference).ID), SalesOrder: takeText(&orBlank(d.OrderReference).SalesOrderID),
			Contract: takeID(d.Contracts), ContractDescription: take(firstOrNil(firstOrBlank(d.Contracts).Descriptions)),
			Project: takeText(&firstOrBlank(d.Projects).ID), Tender: takeID(d.Tenders), Despatch: takeID(d.Despatches),
			Receipt: takeID(d.Receipts), Statement: takeID(d.Statements),
		},
		Seller: takeTrader(d.Seller.Party),
		Payee:  takePayee(d.Payee),
	}
	for i := range d.AdditionalReferences {
		switch r := &d.AdditionalReferences[i]; {
		case r.DocumentTypeCode == ubl.ReferenceObject && f.References.Object == Object{}:
			f.References.Object = takeObject(r)
		case r.DocumentTypeCode == ubl.ReferenceProject && d.Kind == ubl.CreditNote:
			f.References.Project, r.DocumentTypeCode = takeText(&r.ID.Value), ""
		}
	}
	for i := range d.PaymentMeans {
		if due := &d.PaymentMeans[i].PaymentDueDate; f.DueDate.IsZero() {
			f.DueDate = takeDate(due)
		}
		f.Payments = append(f.Payments, x.payment(i))
	}
	for i := range d.PaymentTerms {
		t := &d.PaymentTerms[i]
		terms := Terms{take(firstOrNil(t.Notes)), takeText(firstOrNil(t.PaymentMeansIDs)), takeAmount(t.Amount), takeDate(&t.InstallmentDueDate)}
		f.Terms = append(f.Terms, listed(terms)...)
	}
	d.UBLVersionID, d.CustomizationID, d.ProfileID, d.TypeCode = "", "", "", nil
	return f
}

// omanHeader takes the terms that only an Oman document has, or that an import does not carry over.
func (x *parser) omanHeader(f *facts, id identity) {
	d := x.doc
	f.Transaction, f.Profile, f.TypeCode = id.transaction, id.profile, id.typeCode
	switch {
	case id.creditNote:
		f.Kind = creditNote
	case id.typeCode == codelists.DocumentDebitNote:
		f.Kind = debitNote
	}
	f.Number, f.UUID = takeText(&d.ID), takeText(&d.UUID)
	f.IssueDate, f.IssueTime = takeDate(&d.IssueDate), string(takeText(&d.IssueTime))
	f.TaxPointDate, f.TaxPoint = takeDate(&d.TaxPointDate), takeText(firstOrNil(firstOrBlank(d.Periods).DescriptionCodes))
	f.Delivery, f.Customs = takeDelivery(d.Deliveries)
	if rate := take(d.TaxExchangeRate); f.Currency != codelists.OMR {
		f.ExchangeRate = takeNumber(&rate.CalculationRate)
	}
}
