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

	"github.com/pint-om/pintom/internal/page/qrsymbol"
	"github.com/pint-om/pintom/invoice"
)

const pixelsPerModule = 8

// svgPath is SVG path data with one rectangle for each run of dark modules.
func svgPath(s qrsymbol.Symbol) string {
	var d strings.Builder
	for bar := range s.Bars() {
		fmt.Fprintf(&d, "M%d %dh%dv1H%[1]dz", bar.Min.X, bar.Min.Y, bar.Dx())
	}
	return d.String()
}

// WritePNG writes the QR code in black and white, eight pixels a module.
func WritePNG(w io.Writer, content invoice.QR) error {
	s, err := qrsymbol.New(content)
	if err != nil {
		return err
	}
	side := s.Size * pixelsPerModule
	picture := image.NewPaletted(image.Rect(0, 0, side, side), color.Palette{color.White, color.Black})
	for y := range side {
		for x := range side {
			if s.Dark(x/pixelsPerModule, y/pixelsPerModule) {
				picture.SetColorIndex(x, y, 1)
			}
		}
	}
	return png.Encode(w, picture)
}

// WriteSVG writes the QR code as a scalable image.
func WriteSVG(w io.Writer, content invoice.QR) error {
	s, err := qrsymbol.New(content)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %[1]d %[1]d" width="%[2]d" height="%[2]d" shape-rendering="crispEdges">`+
		`<rect width="%[1]d" height="%[1]d" fill="#fff"/><path d="%[3]s"/></svg>`+"\n", s.Size, s.Size*pixelsPerModule, svgPath(s))
	return err
}
