package receipt

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
	"github.com/pint-om/pintom/ubl"
)

// A page is what the template shows, with every value already written out.
type page struct {
	Till, HideVAT, Foreign bool
	RollLength             int // in mm
	Title                  label
	Types                  []label
	Number, UUID           string
	Currency               codelists.Currency
	Facts                  facts
	Parties                []party
	Lines                  []line
	Breakdown              []breakdown
	Totals                 []total
	Closing                facts // payment details and notes
	QR                     *symbol

	places int // the decimals of the amounts being written
}

// A fact is a labelled value. A value that has a translation is a Term.
type fact struct {
	Label label
	Value string
	Term  label
}

type facts []fact

func (f *facts) add(name string, values ...string) {
	if value := join(" · ", values...); value != "" {
		*f = append(*f, fact{Label: labelFor(name), Value: value})
	}
}

func (f *facts) term(name, term string) {
	if term != "" {
		*f = append(*f, fact{Label: labelFor(name), Term: labelFor(term)})
	}
}

type party struct {
	Role              label
	Name, TradingName string
	Address           []string
	Facts             facts
}

func trim[S ~string](s S) S { return S(strings.TrimSpace(string(s))) }

func filled(values ...string) (kept []string) {
	for _, v := range values {
		if v = trim(v); v != "" {
			kept = append(kept, v)
		}
	}
	return kept
}

func join(separator string, values ...string) string {
	return strings.Join(filled(values...), separator)
}

func value[T any](p *T) (v T) {
	if p != nil {
		v = *p
	}
	return v
}

func first[T any](list []T) (v T) {
	if len(list) > 0 {
		v = list[0]
	}
	return v
}

func newPage(inv *invoice.Invoice, layout Layout) (*page, error) {
	d, totals, types := inv.UBL(), inv.Totals(), inv.Transaction()
	p := &page{
		Till: layout == Till, HideVAT: types.HasAny(txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice), Foreign: totals.Currency != codelists.OMR,
		Title: labelFor(title(inv)), Number: inv.Number(), UUID: inv.UUID(), Currency: totals.Currency,
	}
	for t := range txtype.All() {
		if l := labelFor(typeLabels[t]); types.HasAny(t) && l.En != "" && !slices.Contains(p.Types, l) {
			p.Types = append(p.Types, l)
		}
	}
	p.header(inv, d)
	p.parties(d)
	p.amounts(d, totals)
	p.closing(d)
	if content, ok := inv.QR(); ok {
		s, err := newSymbol(content)
		if err != nil {
			return nil, err
		}
		p.QR = &s
	}
	// CSS has no page of automatic length, so this is a generous estimate.
	p.RollLength = 110 + 32*len(p.Parties) + 13*len(p.Lines) + 8*(len(p.Facts)+len(p.Totals)+len(p.Breakdown)+len(p.Closing))
	return p, nil
}

func title(inv *invoice.Invoice) string {
	switch code, types := inv.TypeCode(), inv.Transaction(); {
	case code == codelists.DocumentSelfBilledCreditNote:
		return "Self-Billed Credit Note"
	case code.IsCreditNote():
		return "Credit Note"
	case slices.Contains([]codelists.DocumentType{codelists.DocumentDebitNote, "80", "84"}, code):
		return "Debit Note"
	case code == codelists.DocumentSelfBilledInvoice:
		return "Self-Billed Invoice"
	case code == codelists.DocumentPrepayment:
		return "Prepayment Invoice"
	case types.HasAny(txtype.ProfitMargin):
		return "Profit Margin Invoice"
	case types.HasAny(txtype.Simplified):
		return "Simplified Tax Invoice"
	}
	return "Tax Invoice"
}

func period(periods []ubl.Period) string {
	return join(" – ", string(first(periods).StartDate), string(first(periods).EndDate))
}

func (p *page) header(inv *invoice.Invoice, d *ubl.Document) {
	f, delivery := &p.Facts, first(d.Deliveries)
	f.add("Number", inv.Number())
	f.add("Date", inv.IssueDate().String()+" "+string(trim(d.IssueTime)))
	f.add("Date of supply", string(d.TaxPointDate))
	f.add("Delivery date", string(delivery.ActualDeliveryDate))
	f.add("Period", period(d.Periods))
	f.add("Due date", string(cmp.Or(d.DueDate, first(d.PaymentMeans).PaymentDueDate)))
	if p.Foreign {
		f.add("Exchange rate", "1 "+string(p.Currency)+" = "+string(trim(value(d.TaxExchangeRate).CalculationRate))+" OMR")
	}
	for _, b := range d.BillingReferences {
		// On a profit-margin sale this is the seller's own purchase, which is not the customer's business.
		if r := value(b.Invoice); !p.HideVAT || r.DocumentStatusCode != "" {
			f.add("Original invoice", r.ID.Value, string(r.IssueDate))
			f.term("Reason", reasonLabels[trim(r.DocumentStatusCode)])
		}
	}
	for _, r := range d.AdditionalReferences {
		if r.DocumentTypeCode == ubl.ReferencePrepayment {
			f.add("Prepayment invoice", r.ID.Value)
		}
	}
	f.add("Order", value(d.OrderReference).ID)
	f.add("Contract", first(d.Contracts).ID.Value)
	f.add("Buyer's reference", d.BuyerReference)
	f.add("Customs declaration", value(delivery.Shipment).ID)
	f.add("Import date", string(value(value(delivery.Shipment).Delivery).ActualDeliveryDate))
	f.add("Incoterm", value(first(delivery.Terms).ID).Value)
}

func (p *page) parties(d *ubl.Document) {
	p.party("Seller", d.Seller.Party)
	p.party("Buyer", d.Buyer.Party)
	p.party("Third party", d.Seller.Party.AgentParty)
	p.party("Payee", d.Payee)
	p.party("Tax representative", d.TaxRepresentative)
	delivery := first(d.Deliveries)
	if address := value(delivery.Location).Address; address != nil || delivery.Party != nil {
		p.party("Deliver to", &ubl.Party{Names: value(delivery.Party).Names, PostalAddress: address})
	}
}

func (p *page) party(role string, source *ubl.Party) {
	if source == nil {
		return
	}
	out := party{Role: labelFor(role), Name: trim(first(source.Names).Name)}
	for _, e := range source.LegalEntities {
		if name := trim(e.RegistrationName); name != "" && name != out.Name {
			out.Name, out.TradingName = name, out.Name
		}
	}
	a := value(source.PostalAddress)
	out.Address = filled(a.StreetName, a.AdditionalStreetName, first(a.Lines).Line, join(" ", a.CityName, a.PostalZone), a.CountrySubentity)
	if country := trim(value(a.Country).IdentificationCode); country != codelists.CountryOman {
		out.Address = append(out.Address, filled(string(country))...)
	}
	for _, s := range source.TaxSchemes {
		if s.TaxScheme.ID == "VAT" {
			out.Facts.add("VATIN", value(s.CompanyID).Value)
		}
	}
	for _, id := range source.Identifications {
		out.Facts.add(cmp.Or(identifierLabels[codelists.IdentifierKind(id.ID.SchemeName)], "ID"), id.ID.Value)
	}
	out.Facts.add("Phone", value(source.Contact).Telephone)
	out.Facts.add("Email", value(source.Contact).ElectronicMail)
	if out.Name != "" || len(out.Address) > 0 {
		p.Parties = append(p.Parties, out)
	}
}

func (p *page) closing(d *ubl.Document) {
	f := &p.Closing
	for _, m := range d.PaymentMeans {
		if code := codelists.PaymentMeans(trim(m.Code.Value)); meansLabels[code] != "" {
			f.term("Payment", meansLabels[code])
		} else {
			f.add("Payment", m.Code.Name)
		}
		account := value(m.PayeeAccount)
		f.add("Account", value(account.ID).Value)
		f.add("Account name", account.Name)
		f.add("Bank", value(account.Branch).ID)
		f.add("Card", value(m.CardAccount).NetworkID, value(m.CardAccount).PrimaryAccountNumberID)
		f.add("Mandate", value(m.Mandate).ID)
		for _, id := range m.PaymentIDs {
			f.add("Payment reference", id.Value)
		}
	}
	for _, t := range d.PaymentTerms {
		f.add("Terms", first(t.Notes), string(value(t.Amount).Value), string(t.InstallmentDueDate))
	}
	f.add("Note", d.Notes...)
}
