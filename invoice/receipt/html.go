package receipt

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"html/template"
	"io"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/pint-om/pintom/invoice"
)

// Layout is the paper that a page is laid out for. The zero Layout is A4.
type Layout int

// The layouts.
const (
	A4   Layout = iota
	Till        // an 80 mm roll
)

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.css
	pageCSS string
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{
		"label":     labelFor,
		"direction": direction,
		"style":     func() template.CSS { return template.CSS(pageCSS) },
	}).Parse(pageHTML))
})

// WriteHTML writes the document as one page with no scripts and no outside
// resources. It writes nothing if it fails.
func WriteHTML(w io.Writer, inv *invoice.Invoice, layout Layout) error {
	return Options{Layout: layout}.WriteHTML(w, inv)
}

// Options is how a page looks. The zero Options is a plain A4 page.
type Options struct {
	Layout Layout
	Logo   Logo   // above the title; from [ReadLogo]
	Footer string // plain text at the foot, in any number of lines
}

// WriteHTML is the function [WriteHTML] with these options.
func (o Options) WriteHTML(w io.Writer, inv *invoice.Invoice) error {
	if inv.Number() == "" {
		return errors.New("the invoice is nil or zero; get one from Build or Read")
	}
	if err := o.check(); err != nil {
		return err
	}
	p, err := newPage(inv, o)
	if err != nil {
		return err
	}
	var out bytes.Buffer
	if err := pageTemplate().Execute(&out, p); err != nil {
		return err
	}
	_, err = out.WriteTo(w)
	return err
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

// direction is that of the first letter. dir=auto would skip the isolated parts of an address.
func direction(parts []string) string {
	for _, part := range parts {
		for _, r := range part {
			if unicode.In(r, unicode.Arabic, unicode.Hebrew) && unicode.IsLetter(r) {
				return "rtl"
			} else if unicode.IsLetter(r) {
				return "ltr"
			}
		}
	}
	return "ltr"
}
