// Package page decides what a printed invoice shows: every label, row and
// figure. Packages receipt (HTML) and pdf only lay it out.
package page

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/page/logo"
	"github.com/pint-om/pintom/internal/page/qrsymbol"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

// A Page is what is printed, with every value already written out.
type Page struct {
	Till, HideVAT, Foreign bool
	WithVAT                bool // prices, discounts and the amounts that add up include VAT
	Title                  Label
	Types                  []Label
	Number, UUID           string
	Currency               codelists.Currency
	Facts                  Facts
	Parties                []Party
	Lines                  []Line
	Breakdown              []Breakdown
	Totals                 []Row
	VATSummary             []Row // the document's own totals, where Totals does not pass through them
	Closing                Facts // payment details and notes
	QR                     *qrsymbol.Symbol
	Logo                   logo.Logo
	Footer                 string

	places       int  // the least decimals of an amount
	unmarkedTill bool // prices with VAT have to be worked back
}

// A Fact is a labelled value. A value that has a translation is a Term.
type Fact struct {
	Label Label
	Value string
	Term  Label
}

// Facts is a list of labelled values.
type Facts []Fact

func (f *Facts) add(name string, values ...string) {
	if value := join(" · ", values...); value != "" {
		*f = append(*f, Fact{Label: LabelFor(name), Value: value})
	}
}

func (f *Facts) term(name, term string) {
	if term != "" {
		*f = append(*f, Fact{Label: LabelFor(name), Term: LabelFor(term)})
	}
}

// A Party is the seller, the buyer or another who is named.
type Party struct {
	Role              Label
	Name, TradingName string
	Address           []string
	Facts             Facts
}

func filled(values ...string) (kept []string) {
	for _, v := range values {
		if trimmed := strings.TrimSpace(v); trimmed != "" {
			kept = append(kept, trimmed)
		}
	}
	return kept
}

func join(separator string, values ...string) string {
	return strings.Join(filled(values...), separator)
}

// New works out the page of a document.
func New(inv *invoice.Invoice, options Options) (*Page, error) {
	if inv.Number() == "" {
		return nil, errors.New("the invoice is nil or zero; get one from Build or Read")
	}
	if err := options.check(); err != nil {
		return nil, err
	}
	s, types := newSale(inv), inv.Transaction()
	p := &Page{
		Till: options.Layout == Till, HideVAT: types.HasAny(txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice), Foreign: s.Currency != codelists.OMR,
		Title: LabelFor(title(inv)), Number: inv.Number(), UUID: inv.UUID(), Currency: s.Currency,
		Logo: options.Logo, Footer: strings.TrimSpace(options.Footer), places: s.columnPlaces(),
	}
	p.WithVAT = p.HideVAT || inv.PricesIncludeVAT()
	if p.Till && !p.WithVAT && s.isUnmarkedTillSale(inv) {
		p.WithVAT, p.unmarkedTill = true, true
	}
	for t := range txtype.All() {
		if l := LabelFor(typeLabels[t]); types.HasAny(t) && l.En != "" && !slices.Contains(p.Types, l) {
			p.Types = append(p.Types, l)
		}
	}
	p.header(inv)
	p.parties(inv)
	for i := range s.lines {
		p.Lines = append(p.Lines, p.line(&s.lines[i]))
	}
	p.totals(s)
	if !p.HideVAT {
		p.breakdown(s)
	}
	p.closing(inv)
	if content, ok := inv.QR(); ok {
		code, err := qrsymbol.New(content)
		if err != nil {
			return nil, err
		}
		p.QR = &code
	}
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

func period(p invoice.Period) string { return join(" – ", p.Start.String(), p.End.String()) }

// asWritten keeps a number's trailing zeros.
func asWritten(d decimal.Decimal) string { return d.StringFixed(max(0, -d.Exponent())) }

func (p *Page) header(inv *invoice.Invoice) {
	f, references, customs := &p.Facts, inv.References(), inv.Customs()
	f.add("Number", inv.Number())
	f.add("Date", inv.IssueDate().String()+" "+inv.IssueTime())
	f.add("Date of supply", inv.TaxPointDate().String())
	f.add("Delivery date", inv.Delivery().Date.String())
	f.add("Period", period(inv.Period()))
	f.add("Due date", inv.DueDate().String())
	if p.Foreign {
		f.add("Exchange rate", "1 "+string(p.Currency)+" = "+asWritten(inv.ExchangeRate())+" OMR")
	}
	for _, r := range inv.Preceding() {
		// On a profit-margin sale this is the seller's own purchase, which is not the customer's business.
		if !p.HideVAT || r.Reason != "" {
			f.add("Original invoice", r.Number, r.IssueDate.String())
			f.term("Reason", reasonLabels[r.Reason])
		}
	}
	for _, number := range prepaymentInvoices(inv) {
		f.add("Prepayment invoice", number)
	}
	f.add("Order", references.Order)
	f.add("Contract", references.Contract)
	f.add("Buyer's reference", references.Buyer)
	f.add("Customs declaration", customs.Declaration)
	f.add("Import date", customs.ImportDate.String())
	f.add("Incoterm", string(customs.Incoterm))
}

func prepaymentInvoices(inv *invoice.Invoice) (numbers []string) {
	const prepaymentReference = "PDR"
	for _, paid := range inv.Prepayments() {
		numbers = append(numbers, paid.Invoice.Number)
	}
	for _, d := range inv.Documents() {
		if d.TypeCode == prepaymentReference {
			numbers = append(numbers, d.ID)
		}
	}
	return slices.Compact(numbers)
}

func (p *Page) parties(inv *invoice.Invoice) {
	p.party("Seller", inv.Seller())
	p.party("Buyer", inv.Buyer())
	p.party("Third party", inv.ThirdParty())
	p.party("Payee", inv.Payee())
	p.party("Tax representative", inv.TaxRepresentative())
	p.party("Deliver to", invoice.PartyDetails{Name: inv.Delivery().Recipient, Address: inv.Delivery().Address})
}

func (p *Page) party(role string, source invoice.PartyDetails) {
	out := Party{Role: LabelFor(role), Name: cmp.Or(source.Name, source.TradingName)}
	if source.TradingName != out.Name {
		out.TradingName = source.TradingName
	}
	a := source.Address
	out.Address = filled(a.Line1, a.Line2, a.Line3, join(" ", a.City, a.PostalCode), a.Region)
	if a.Country != codelists.CountryOman {
		out.Address = append(out.Address, filled(string(a.Country))...)
	}
	out.Facts.add("VATIN", source.VATIN)
	for _, id := range source.Identifiers {
		out.Facts.add(cmp.Or(identifierLabels[id.Kind], "ID"), id.Value)
	}
	out.Facts.add("Phone", source.Phone)
	out.Facts.add("Email", source.Email)
	if out.Name != "" || len(out.Address) > 0 {
		p.Parties = append(p.Parties, out)
	}
}

func (p *Page) closing(inv *invoice.Invoice) {
	f := &p.Closing
	for _, m := range inv.Payments() {
		if name := meansLabels[m.Means]; name != "" {
			f.term("Payment", name)
		} else {
			f.add("Payment", m.MeansText)
		}
		f.add("Account", m.Account.Number)
		f.add("Account name", m.Account.Name)
		f.add("Bank", m.Account.Bank)
		f.add("Card", m.Card.Network, m.Card.Number)
		f.add("Mandate", m.Mandate.ID)
		for _, r := range m.Remittance {
			f.add("Payment reference", r.Text)
		}
	}
	for _, t := range inv.Terms() {
		f.add("Terms", t.Note)
		if t.Amount.Valid {
			f.add("Amount", p.withCurrency(t.Amount.Decimal))
		}
		f.add("Due date", t.DueDate.String())
	}
	f.add("Note", inv.Note())
}
