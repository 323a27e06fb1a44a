package invoice

import (
	"encoding/xml"
	"errors"
	"fmt"

	"github.com/pint-om/pintom/internal/factsjson"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/internal/text/strictjson"
)

// The parts of a builder in the standard encoders. In JSON each is what it is
// among the facts. None has a form in XML, and says so rather than come out empty.

func noXML(what string) error {
	return fmt.Errorf("%s has no form in XML; use JSON, or build the invoice and write that", what)
}

// MarshalJSON writes the party as the JSON facts do.
func (p Party) MarshalJSON() ([]byte, error) {
	return strictjson.Encode(p.facts())
}

// UnmarshalJSON replaces the party by one that [Party.MarshalJSON] wrote.
func (p *Party) UnmarshalJSON(data []byte) error {
	f, err := factsjson.DecodePart[model.Party](data)
	if err == nil {
		*p = Party{f: f}
	}
	return err
}

// MarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (Party) MarshalXML(*xml.Encoder, xml.StartElement) error { return noXML("a Party") }

// UnmarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (*Party) UnmarshalXML(*xml.Decoder, xml.StartElement) error { return noXML("a Party") }

// MarshalJSON writes the line as the JSON facts do.
func (l Line) MarshalJSON() ([]byte, error) {
	f := l.facts()
	return strictjson.Encode(&f)
}

// UnmarshalJSON replaces the line by one that [Line.MarshalJSON] wrote.
func (l *Line) UnmarshalJSON(data []byte) error {
	f, err := factsjson.DecodePart[model.Line](data)
	if err == nil {
		*l = Line{f: f}
	}
	return err
}

// MarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (Line) MarshalXML(*xml.Encoder, xml.StartElement) error { return noXML("a Line") }

// UnmarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (*Line) UnmarshalXML(*xml.Decoder, xml.StartElement) error { return noXML("a Line") }

// MarshalJSON writes the VAT as the JSON facts do.
func (v VAT) MarshalJSON() ([]byte, error) {
	return strictjson.Encode(&v.f)
}

// UnmarshalJSON replaces the VAT by one that [VAT.MarshalJSON] wrote.
func (v *VAT) UnmarshalJSON(data []byte) error {
	f, err := factsjson.DecodePart[model.VAT](data)
	if err == nil {
		*v = VAT{f}
	}
	return err
}

// MarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (VAT) MarshalXML(*xml.Encoder, xml.StartElement) error { return noXML("a VAT") }

// UnmarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (*VAT) UnmarshalXML(*xml.Decoder, xml.StartElement) error { return noXML("a VAT") }

// MarshalJSON writes the adjustment as the JSON facts do.
func (a Adjustment) MarshalJSON() ([]byte, error) {
	return strictjson.Encode(&a.f)
}

// UnmarshalJSON replaces the adjustment by one that [Adjustment.MarshalJSON] wrote.
func (a *Adjustment) UnmarshalJSON(data []byte) error {
	f, err := factsjson.DecodePart[model.AllowanceCharge](data)
	if err == nil {
		*a = Adjustment{f}
	}
	return err
}

// MarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (Adjustment) MarshalXML(*xml.Encoder, xml.StartElement) error { return noXML("an Adjustment") }

// UnmarshalXML returns an error: only a whole [Invoice] has a form in XML.
func (*Adjustment) UnmarshalXML(*xml.Decoder, xml.StartElement) error { return noXML("an Adjustment") }

// MarshalText returns an error, so that no encoder writes a Builder as empty.
// JSON takes a *Builder, and XML an [Invoice].
func (Builder) MarshalText() ([]byte, error) {
	return nil, errors.New("a Builder has a form only in JSON, and only by its pointer; for XML, build the invoice and write that")
}

// UnmarshalXML returns an error: read an [Invoice], and take its [Invoice.Facts].
func (*Builder) UnmarshalXML(*xml.Decoder, xml.StartElement) error { return noXML("a Builder") }

// MarshalText returns an error, so that no encoder writes a Portion as empty.
func (Portion) MarshalText() ([]byte, error) {
	return nil, errors.New("a Portion cannot be stored; store the note that it is for")
}
