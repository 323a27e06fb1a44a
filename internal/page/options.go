package page

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/page/logo"
)

// Layout is the paper that a page is for.
type Layout int

// The layouts, with the values that package receipt exports.
const (
	A4 Layout = iota
	Till
)

// Options is what the caller chooses about a page.
type Options struct {
	Layout        Layout
	Logo          logo.Logo
	Footer        string
	AmountInWords bool
}

func (o Options) check() error {
	if o.Layout != A4 && o.Layout != Till {
		return fmt.Errorf("there is no layout %d; use A4 or Till", o.Layout)
	}
	if !utf8.ValidString(o.Footer) {
		return errors.New("the footer is not UTF-8 text")
	}
	for _, r := range o.Footer {
		if unicode.IsControl(r) && !strings.ContainsRune("\t\r\n", r) {
			return fmt.Errorf("the footer has the control character %U; take it out", r)
		}
	}
	return nil
}
