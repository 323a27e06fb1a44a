package logo

import (
	"bytes"
	"compress/zlib"
	"image"
	"math"
)

// The largest size at which a logo is printed, in mm.
const (
	maxWidth  = 60
	maxHeight = 20
)

const mmPerInch = 25.4

// Printed returns the logo's size on the page in mm. As in a browser, a small
// logo has 96 pixels to the inch.
func (l Logo) Printed() (width, height float64) {
	size := l.file.turn.size(l.file.size)
	pixel := min(mmPerInch/96, maxWidth/float64(size.X), maxHeight/float64(size.Y))
	return pixel * float64(size.X), pixel * float64(size.Y)
}

// Pixels is a logo, upright and on white paper.
type Pixels struct {
	Size image.Point
	Gray bool // one byte a pixel; or else red, green and blue
	JPEG bool // Data is a JPEG file; or else the pixels, compressed by zlib
	Data []byte
}

// Pixels returns the logo in the form that a PDF holds. The work is done once.
func (l Logo) Pixels() Pixels { return l.file.pixels() }

func (f *file) toPixels(decoded image.Image) Pixels {
	_, gray := decoded.(*image.Gray)
	_, ordinary := decoded.(*image.YCbCr)
	if f.mediaType == jpegType && (gray || ordinary) && f.turn == (turn{}) {
		return Pixels{Size: f.size, Gray: gray, JPEG: true, Data: f.data}
	}
	// Each pixel is the mean of a square of the file's pixels, since no printer needs more than this.
	const finestPerInch = 600
	size := f.turn.size(f.size)
	width, _ := Logo{f}.Printed()
	side := max(1, int(math.Ceil(float64(size.X)/(width/mmPerInch*finestPerInch))))
	out := Pixels{Size: size.Add(image.Pt(side-1, side-1)).Div(side)}
	samples := make([]byte, 0, 3*out.Size.X*out.Size.Y)
	for y := 0; y < size.Y; y += side {
		for x := 0; x < size.X; x += side {
			square := image.Rect(x, y, x+side, y+side).Intersect(image.Rectangle{Max: size})
			samples = f.appendMean(samples, decoded, square)
		}
	}
	var compressed bytes.Buffer
	compressor := zlib.NewWriter(&compressed)
	_, _ = compressor.Write(samples) // writing to memory cannot fail
	_ = compressor.Close()
	out.Data = compressed.Bytes()
	return out
}

func (f *file) appendMean(samples []byte, decoded image.Image, square image.Rectangle) []byte {
	var red, green, blue uint32
	for y := square.Min.Y; y < square.Max.Y; y++ {
		for x := square.Min.X; x < square.Max.X; x++ {
			at := f.turn.source(image.Pt(x, y), f.size)
			r, g, b, opacity := decoded.At(at.X, at.Y).RGBA()
			paper := math.MaxUint16 - opacity
			red, green, blue = red+r+paper, green+g+paper, blue+b+paper
		}
	}
	count := uint32(square.Dx() * square.Dy())
	return append(samples, byte(red/count>>8), byte(green/count>>8), byte(blue/count>>8))
}
