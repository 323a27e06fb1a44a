// Package receipt turns an invoice into what a customer is handed: its QR code
// as an image, and a printable page in Arabic and English.
package receipt

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"strings"

	"github.com/boombuler/barcode/qr"

	"github.com/pint-om/pintom/invoice"
)

const (
	quietZone       = 4 // modules of white that a scanner needs on each side
	pixelsPerModule = 8
)

// A symbol is a QR code's dark modules, quiet zone included.
type symbol struct {
	Size int
	dark func(x, y int) bool
}

func newSymbol(content invoice.QR) (symbol, error) {
	payload, err := content.Encode()
	if err != nil {
		return symbol{}, err
	}
	code, err := qr.Encode(payload, qr.M, qr.Unicode)
	if err != nil {
		return symbol{}, fmt.Errorf("drawing the QR code: %w", err)
	}
	return symbol{code.Bounds().Dx() + 2*quietZone, func(x, y int) bool {
		at := image.Pt(x-quietZone, y-quietZone)
		return at.In(code.Bounds()) && color.GrayModel.Convert(code.At(at.X, at.Y)) == color.Gray{}
	}}, nil
}

// Path is SVG path data with one rectangle for each run of dark modules.
func (s symbol) Path() string {
	var d strings.Builder
	for y := range s.Size {
		for x := 0; x < s.Size; x++ {
			start := x
			for s.dark(x, y) {
				x++
			}
			if x > start {
				fmt.Fprintf(&d, "M%d %dh%dv1H%[1]dz", start, y, x-start)
			}
		}
	}
	return d.String()
}

// WritePNG writes the QR code in black and white, eight pixels a module.
func WritePNG(w io.Writer, content invoice.QR) error {
	s, err := newSymbol(content)
	if err != nil {
		return err
	}
	side := s.Size * pixelsPerModule
	picture := image.NewPaletted(image.Rect(0, 0, side, side), color.Palette{color.White, color.Black})
	for y := range side {
		for x := range side {
			if s.dark(x/pixelsPerModule, y/pixelsPerModule) {
				picture.SetColorIndex(x, y, 1)
			}
		}
	}
	return png.Encode(w, picture)
}

// WriteSVG writes the QR code as a scalable image.
func WriteSVG(w io.Writer, content invoice.QR) error {
	s, err := newSymbol(content)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %[1]d %[1]d" width="%[2]d" height="%[2]d" shape-rendering="crispEdges">`+
		`<rect width="%[1]d" height="%[1]d" fill="#fff"/><path d="%[3]s"/></svg>`+"\n", s.Size, s.Size*pixelsPerModule, s.Path())
	return err
}
