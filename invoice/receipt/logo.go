package receipt

import (
	"encoding/base64"
	"html/template"
	"io"

	"github.com/pint-om/pintom/internal/page/logo"
)

// Logo is an image for the head of a page. The zero Logo is none. One Logo can
// serve any number of pages, also at the same time.
type Logo logo.Logo

// ReadLogo reads a PNG or JPEG image of at most 1 MiB and 4,096 pixels a side.
func ReadLogo(r io.Reader) (Logo, error) {
	read, err := logo.Read(r)
	return Logo(read), err
}

// LogoURL holds the whole image, so that the page needs no other file.
func (v view) LogoURL() template.URL {
	if v.Logo.IsZero() {
		return ""
	}
	mediaType, data := v.Logo.File()
	return template.URL("data:" + mediaType + ";base64," + base64.StdEncoding.EncodeToString(data))
}
