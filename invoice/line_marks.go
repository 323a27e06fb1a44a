package invoice

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/ubl"
)

// Two facts about a line have no element in PINT OM, and a later credit note or
// page needs them. They stand among the item's properties, in plain words.
const (
	shelfPriceProperty = "Price including VAT" // "0.115", or "1.000 per 3"
	linkProperty       = "Correction"          // "return of line 2", "price of line 2" or "no line of the invoice"
	perWord            = " per "
	ofLineWords        = " of line "
	noLineWords        = "no line of the invoice"
)

type shelfPrice struct {
	Price decimal.NullDecimal `json:"price"`
	Per   decimal.NullDecimal `json:"per"`
}

// A lineLink says what a line of a note does to the invoice.
type lineLink struct {
	Kind linkKind `json:"kind"`
	Line int      `json:"line"` // its place in the invoice, from 1, since IDs may repeat
}

type linkKind string

const (
	linkReturn linkKind = "return"
	linkPrice  linkKind = "price"
	linkNone   linkKind = "none" // the note's own line, although it has the ID of one of the invoice
)

func writeMarks(l *lineFacts) (properties []ubl.ItemProperty) {
	if shelf := l.PriceWithVAT; shelf.Price.Valid {
		text := calc.Format(shelf.Price.Decimal, calc.LinePlaces)
		if shelf.Per.Valid {
			text += perWord + string(formatPlain(shelf.Per.Decimal))
		}
		properties = append(properties, ubl.ItemProperty{Name: shelfPriceProperty, Value: text})
	}
	switch link := l.Corrects; link.Kind {
	case linkReturn, linkPrice:
		properties = append(properties, ubl.ItemProperty{Name: linkProperty, Value: string(link.Kind) + ofLineWords + strconv.Itoa(link.Line)})
	case linkNone:
		properties = append(properties, ubl.ItemProperty{Name: linkProperty, Value: noLineWords})
	}
	return properties
}

// takeMarks takes the last properties of a line that are marks. One that does
// not fit the line stays an ordinary property.
func takeMarks(s *statedLine, amounts calc.Exact) {
	l := &s.facts
	last := func(name string) string {
		if n := len(l.Properties); n > 0 && l.Properties[n-1].Name == name && l.Properties[n-1].Code == "" {
			return l.Properties[n-1].Value
		}
		return ""
	}
	if link, ok := parseLink(last(linkProperty)); ok {
		l.Corrects, l.Properties = link, l.Properties[:len(l.Properties)-1]
	}
	if shelf, ok := parseShelfPrice(last(shelfPriceProperty)); ok {
		item := s.item(amounts)
		item.Shelf = calc.ShelfPrice(shelf)
		if _, _, fits := item.Adjustments(); fits {
			l.PriceWithVAT, l.Properties = shelf, l.Properties[:len(l.Properties)-1]
		}
	}
}

func parseLink(text string) (lineLink, bool) {
	if text == noLineWords {
		return lineLink{Kind: linkNone}, true
	}
	kind, place, found := strings.Cut(text, ofLineWords)
	if !found {
		return lineLink{}, false
	}
	line, err := strconv.Atoi(place)
	link := lineLink{linkKind(kind), line}
	return link, err == nil && (link.Kind == linkReturn || link.Kind == linkPrice)
}

func parseShelfPrice(text string) (shelf shelfPrice, ok bool) {
	if text == "" {
		return shelf, false
	}
	price, per, hasPer := strings.Cut(text, perWord)
	shelf.Price.Decimal, shelf.Price.Valid = xsdvalue.Decimal(price)
	if hasPer {
		shelf.Per.Decimal, shelf.Per.Valid = xsdvalue.Decimal(per)
	}
	return shelf, shelf.usable() && hasPer == shelf.Per.Valid
}

func (s shelfPrice) usable() bool {
	return s.Price.Valid && !s.Price.Decimal.IsNegative() && (!s.Per.Valid || s.Per.Decimal.IsPositive())
}
