// Package logo reads and checks the image at the head of a page.
package logo

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"
	"io"
	"sync"
)

const (
	maxLogoBytes = 1 << 20
	maxLogoSide  = 4096 // pixels
	jpegType     = "image/jpeg"
)

// Logo is an image for the head of a page. The zero Logo is none. One Logo can
// serve any number of pages, also at the same time.
type Logo struct{ file *file }

type file struct {
	mediaType string
	data      []byte
	size      image.Point // as it is stored
	turn      turn
	pixels    func() Pixels
}

// IsZero reports whether there is no logo.
func (l Logo) IsZero() bool { return l.file == nil }

// File returns the image as it was read. The caller must not change the bytes.
func (l Logo) File() (mediaType string, data []byte) { return l.file.mediaType, l.file.data }

type imageFormat struct {
	name, mediaType, signature string
	decodeConfig               func(io.Reader) (image.Config, error)
	decode                     func(io.Reader) (image.Image, error)
}

// logoFormats hold only pixels. An SVG could name outside resources or carry a script.
var logoFormats = [...]imageFormat{
	{"PNG", "image/png", "\x89PNG\r\n\x1a\n", png.DecodeConfig, png.Decode},
	{"JPEG", jpegType, "\xff\xd8\xff", jpeg.DecodeConfig, jpeg.Decode},
}

// Read reads a PNG or JPEG image of at most 1 MiB and 4,096 pixels a side.
func Read(r io.Reader) (Logo, error) {
	if r == nil {
		return Logo{}, errors.New("the logo's reader is nil")
	}
	data, err := io.ReadAll(io.LimitReader(r, maxLogoBytes+1))
	if err != nil {
		return Logo{}, fmt.Errorf("reading the logo: %w", err)
	}
	if len(data) > maxLogoBytes {
		return Logo{}, errors.New("the logo is larger than 1 MiB, and every page would carry it; scale it down")
	}
	for _, format := range logoFormats {
		if bytes.HasPrefix(data, []byte(format.signature)) {
			return format.logo(data)
		}
	}
	return Logo{}, errors.New("the logo is neither a PNG nor a JPEG image; save it as one of those")
}

func (f imageFormat) logo(data []byte) (Logo, error) {
	size, err := f.decodeConfig(bytes.NewReader(data))
	if err != nil {
		return Logo{}, f.unreadable(err)
	}
	if size.Width > maxLogoSide || size.Height > maxLogoSide {
		return Logo{}, fmt.Errorf("the logo has %d × %d pixels; scale it down to at most %d a side", size.Width, size.Height, maxLogoSide)
	}
	if size.Width == 0 || size.Height == 0 {
		return Logo{}, f.unreadable(errors.New("it has no pixels"))
	}
	if _, err := f.decode(bytes.NewReader(data)); err != nil {
		return Logo{}, f.unreadable(err)
	}
	read := &file{mediaType: f.mediaType, data: data, size: image.Pt(size.Width, size.Height)}
	if f.mediaType == jpegType {
		read.turn = turnOfJPEG(data)
	}
	read.pixels = sync.OnceValue(func() Pixels {
		decoded, _ := f.decode(bytes.NewReader(data)) // it has been decoded once, but is too large to keep
		return read.toPixels(decoded)
	})
	return Logo{read}, nil
}

func (f imageFormat) unreadable(cause error) error {
	return fmt.Errorf("the logo is a %s image that cannot be read; save it again: %w", f.name, cause)
}
