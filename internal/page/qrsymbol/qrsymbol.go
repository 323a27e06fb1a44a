// Package qrsymbol works out the black and white squares of an invoice's QR code.
package qrsymbol

import (
	"fmt"
	"image"
	"image/color"
	"iter"

	"github.com/boombuler/barcode/qr"

	"github.com/pint-om/pintom/invoice"
)

const quietZone = 4 // modules of white that a scanner needs on each side

// A Symbol is a QR code as a grid of squares, which are called modules.
type Symbol struct {
	Size int // the modules on a side, with the white margin
	code image.Image
}

// New encodes the content of a QR code.
func New(content invoice.QR) (Symbol, error) {
	payload, err := content.Encode()
	if err != nil {
		return Symbol{}, err
	}
	code, err := qr.Encode(payload, qr.M, qr.Unicode)
	if err != nil {
		return Symbol{}, fmt.Errorf("drawing the QR code: %w", err)
	}
	return Symbol{code.Bounds().Dx() + 2*quietZone, code}, nil
}

// Dark reports whether a module is black.
func (s Symbol) Dark(x, y int) bool {
	at := image.Pt(x-quietZone, y-quietZone)
	return at.In(s.code.Bounds()) && color.GrayModel.Convert(s.code.At(at.X, at.Y)) == color.Gray{}
}

// Bars yields a rectangle for each run of black modules in a row.
func (s Symbol) Bars() iter.Seq[image.Rectangle] {
	return func(yield func(image.Rectangle) bool) {
		for y := range s.Size {
			for x := 0; x < s.Size; x++ {
				start := x
				for s.Dark(x, y) {
					x++
				}
				if x > start && !yield(image.Rect(start, y, x, y+1)) {
					return
				}
			}
		}
	}
}
