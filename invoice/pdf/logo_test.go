package pdf_test

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/invoice/invoicetest"
	"github.com/pint-om/pintom/invoice/pdf"
	"github.com/pint-om/pintom/invoice/receipt"
)

var (
	red   = color.NRGBA{R: 255, A: 255}
	green = color.NRGBA{G: 255, A: 255}
	blue  = color.NRGBA{B: 255, A: 255}
	white = color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	black = color.NRGBA{A: 255}
)

// quarters is red and green above, and blue and transparent below.
func quarters(width, height int) image.Image {
	picture := image.NewNRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			picture.SetNRGBA(x, y, [2][2]color.NRGBA{{red, green}, {blue, {}}}[2*y/height][2*x/width])
		}
	}
	return picture
}

type encoder func(io.Writer, image.Image) error

func asPNG(w io.Writer, picture image.Image) error  { return png.Encode(w, picture) }
func asJPEG(w io.Writer, picture image.Image) error { return jpeg.Encode(w, picture, nil) }

// asTurnedJPEG adds the note of a camera that the picture is to be turned clockwise.
func asTurnedJPEG(w io.Writer, picture image.Image) error {
	const exif = "\xff\xe1\x00\x22Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00"
	var file bytes.Buffer
	if err := asJPEG(&file, picture); err != nil {
		return err
	}
	_, err := w.Write(slices.Insert(file.Bytes(), 2, []byte(exif)...))
	return err
}

func logoOf(t *testing.T, picture image.Image, encode encoder) receipt.Logo {
	var file bytes.Buffer
	require.NoError(t, encode(&file, picture))
	logo, err := receipt.ReadLogo(&file)
	require.NoError(t, err)
	return logo
}

func TestTheLogoIsPrintedAsABrowserShowsIt(t *testing.T) {
	for name, c := range map[string]struct {
		logo receipt.Logo
		want [4]color.NRGBA
	}{
		"PNG":         {logoOf(t, quarters(100, 100), asPNG), [4]color.NRGBA{red, green, blue, white}},
		"large PNG":   {logoOf(t, quarters(1001, 1001), asPNG), [4]color.NRGBA{red, green, blue, white}},
		"JPEG":        {logoOf(t, quarters(100, 100), asJPEG), [4]color.NRGBA{red, green, blue, black}},
		"turned JPEG": {logoOf(t, quarters(100, 100), asTurnedJPEG), [4]color.NRGBA{blue, red, black, green}},
		"gray JPEG":   {logoOf(t, image.NewGray(image.Rect(0, 0, 100, 100)), asJPEG), [4]color.NRGBA{black, black, black, black}},
	} {
		t.Run(name, func(t *testing.T) {
			file := printed(t, pdf.Options{Logo: c.logo}, invoicetest.Invoice())
			file.RequireSound(t)
			const dotsPerInch, dotsPerMM = 127, 5
			sheet, err := png.Decode(bytes.NewReader(testenv.ReadFile(t, file.Picture(t, dotsPerInch, "-W", "200", "-H", "200"))))
			require.NoError(t, err)
			for i, want := range c.want { // the logo is 20 mm square, after a margin of 14 mm
				got := color.NRGBAModel.Convert(sheet.At((19+i%2*10)*dotsPerMM, (19+i/2*10)*dotsPerMM)).(color.NRGBA)
				assert.InDeltaSlice(t, []uint8{want.R, want.G, want.B}, []uint8{got.R, got.G, got.B}, 10, "quarter %d", i)
			}
		})
	}
}
