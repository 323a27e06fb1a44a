// Package page decides what a printed invoice shows: every label, row and
// figure. Packages receipt (HTML) and pdf only lay it out.
package page

import (
	"errors"
	"slices"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/page/inwords"
	"github.com/pint-om/pintom/internal/page/logo"
	"github.com/pint-om/pintom/internal/page/qrsymbol"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/txtype"
)

// A Page is what is printed, with every value already written out.
type Page struct {
	Till         bool
	Logo         logo.Logo
	Title        Label
	Types        []Label
	Number, UUID string
	Facts        Facts
	Parties      []Party
	Headings     []Label // of each line's Cells
	Lines        []Line
	Totals       []Row
	InWords      Label // the last of the Totals, if the caller asked for it
	Breakdown    []Breakdown
	VATSummary   []Row // the total without and with VAT, where Totals does not pass through them
	Restated     []Restatement
	Closing      Facts // payment details, attachments and notes
	Footer       string
	QR           *qrsymbol.Symbol

	currency     codelists.Currency
	places       int  // the least decimals of an amount
	simplified   bool // the document is not a full tax invoice
	hideVAT      bool // VAT would give a profit margin away
	withVAT      bool // prices, discounts and the amounts that add up include VAT
	unmarkedTill bool // prices with VAT have to be worked back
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
		Till: options.Layout == Till, Logo: options.Logo, Footer: strings.TrimSpace(options.Footer),
		Title: LabelFor(title(inv)), Number: inv.Number(), UUID: inv.UUID(),
		currency: s.Currency, places: s.columnPlaces(), simplified: types.HasAny(txtype.Simplified),
		hideVAT: types.HasAny(txtype.ProfitMargin | txtype.ProfitMarginSelfInvoice),
	}
	p.withVAT, p.unmarkedTill = p.hideVAT || s.priceBasis != model.PricesWithoutVAT, s.priceBasis == model.PricesProbablyWithVAT
	for t := range txtype.All() {
		if l := LabelFor(typeLabels[t]); types.HasAny(t) && l.En != "" && !slices.Contains(p.Types, l) {
			p.Types = append(p.Types, l)
		}
	}
	p.header(inv)
	p.parties(inv)
	p.lines(s)
	p.totals(s)
	p.breakdown(s)
	p.restate(s)
	p.closing(inv)
	if options.AmountInWords {
		english, arabic, err := inwords.Amount(s.Transfer, s.Currency)
		if err != nil {
			return nil, err
		}
		p.InWords = Label{english, arabic}
	}
	if content, ok := inv.QR(); ok {
		code, err := qrsymbol.New(content)
		if err != nil {
			return nil, err
		}
		p.QR = &code
	}
	return p, nil
}

// RunningNumber is the document's number for the foot of each sheet, cut to fit there.
func (p *Page) RunningNumber() string {
	const longest = 60
	number := []rune(strings.Join(strings.Fields(p.Number), " "))
	if len(number) > longest {
		return string(number[:longest]) + "…"
	}
	return string(number)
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
		return "Self-Billed Tax Invoice"
	case code == codelists.DocumentPrepayment:
		return "Prepayment Tax Invoice"
	case types.HasAny(txtype.ProfitMargin):
		return "Profit Margin Tax Invoice"
	case types.HasAny(txtype.Simplified):
		return "Simplified Tax Invoice"
	}
	return "Tax Invoice"
}
