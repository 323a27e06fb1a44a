package ublmap

import (
	"strconv"
	"strings"

	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/xml/xsdvalue"
	"github.com/pint-om/pintom/ubl"
)

// Two facts about a line have no element in PINT OM, and a later credit note or
// page needs them. They stand among the item's properties, in plain words.
const (
	shelfPriceProperty = "Price including VAT" // "0.115", or "1.000 per 3"
	LinkProperty       = "Correction"          // "return of line 2", "price of line 2" or "no line of the invoice"
	perWord            = " per "
	ofLineWords        = " of line "
	noLineWords        = "no line of the invoice"
)

func writeMarks(l *model.Line) (properties []ubl.ItemProperty) {
	if shelf := l.PriceWithVAT; shelf.Price.Valid {
		text := calc.Format(shelf.Price.Decimal, calc.LinePlaces)
		if shelf.Per.Valid {
			text += perWord + string(formatPlain(shelf.Per.Decimal))
		}
		properties = append(properties, ubl.ItemProperty{Name: shelfPriceProperty, Value: text})
	}
	switch link := l.Corrects; link.Kind {
	case model.LinkReturn, model.LinkPrice:
		properties = append(properties, ubl.ItemProperty{Name: LinkProperty, Value: string(link.Kind) + ofLineWords + strconv.Itoa(link.Line)})
	case model.LinkNone:
		properties = append(properties, ubl.ItemProperty{Name: LinkProperty, Value: noLineWords})
	}
	return properties
}

// takeMarks takes the last properties of a line that are marks. One that does
// not fit the line stays an ordinary property.
func takeMarks(s *model.StatedLine, amounts calc.Exact) {
	l := &s.Facts
	last := func(name string) string {
		if n := len(l.Properties); n > 0 && l.Properties[n-1].Name == name && l.Properties[n-1].Code == "" {
			return l.Properties[n-1].Value
		}
		return ""
	}
	if link, ok := ParseLink(last(LinkProperty)); ok {
		l.Corrects, l.Properties = link, l.Properties[:len(l.Properties)-1]
	}
	if shelf, ok := parseShelfPrice(last(shelfPriceProperty)); ok {
		item := s.Item(amounts)
		item.Shelf = calc.ShelfPrice(shelf)
		if _, _, fits := item.Adjustments(); fits {
			l.PriceWithVAT, l.Properties = shelf, l.Properties[:len(l.Properties)-1]
		}
	}
}

// ParseLink reads the value of the item property that says what a note's line corrects.
func ParseLink(text string) (model.LineLink, bool) {
	if text == noLineWords {
		return model.LineLink{Kind: model.LinkNone}, true
	}
	kind, place, found := strings.Cut(text, ofLineWords)
	if !found {
		return model.LineLink{}, false
	}
	line, err := strconv.Atoi(place)
	link := model.LineLink{Kind: model.LinkKind(kind), Line: line}
	return link, err == nil && (link.Kind == model.LinkReturn || link.Kind == model.LinkPrice)
}

func parseShelfPrice(text string) (shelf model.ShelfPrice, ok bool) {
	if text == "" {
		return shelf, false
	}
	price, per, hasPer := strings.Cut(text, perWord)
	shelf.Price.Decimal, shelf.Price.Valid = xsdvalue.Decimal(price)
	if hasPer {
		shelf.Per.Decimal, shelf.Per.Valid = xsdvalue.Decimal(per)
	}
	return shelf, shelf.Usable() && hasPer == shelf.Per.Valid
}
