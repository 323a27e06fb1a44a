package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/batch"
	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/pdf"
	"github.com/pint-om/pintom/invoice/receipt"
)

// renderFlags is the flags of render, as they were typed.
type renderFlags struct {
	format, layout, logo, out string
	fonts                     []string
	options                   pdf.Options // the flags that need no reading
}

func (c console) render() *cobra.Command {
	var flags renderFlags
	cmd := &cobra.Command{
		Use:   "render FILE.xml | --out DIR PATH...",
		Short: "Print a valid document as an HTML page or a PDF in Arabic and English, or write many to a folder",
		Args: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("out") {
				return files(1, math.MaxInt)(cmd, args)
			}
			return files(1, 1)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			r, err := c.newRenderer(flags, cmd.Flags().Changed, args)
			if err != nil {
				return err
			}
			if cmd.Flags().Changed("out") {
				return c.renderAll(r, args, flags.out)
			}
			return c.renderOne(r, args[0])
		},
	}
	set := cmd.Flags()
	set.StringVar(&flags.format, "format", "html", "html or pdf")
	set.StringVar(&flags.layout, "layout", "a4", "a4, or till for an 80 mm roll")
	set.StringVar(&flags.out, "out", "", "write one file a document to this `folder`, from XML files, folders or zips")
	set.StringVar(&flags.logo, "logo", "", "put this PNG or JPEG `file`, of at most 1 MiB, at the head of the page")
	set.StringVar(&flags.options.Footer, "footer", "", "put this plain `text` at the foot of the page")
	set.BoolVar(&flags.options.AmountInWords, "amount-in-words", false, "spell out the amount to pay, in English and Arabic")
	set.StringArrayVar(&flags.fonts, "font", nil, "in a PDF, use this TrueType or OpenType `file` before the built-in fonts; repeat it for more")
	set.BoolVar(&flags.options.AllowMissing, "allow-missing", false, "in a PDF, print a box for a character that no font has, and warn")
	set.BoolVar(&flags.options.WithoutXML, "without-xml", false, "do not attach the XML to a PDF")
	return cmd
}

// A renderer prints documents in one way. It is safe for concurrent use.
type renderer struct {
	format  string // html or pdf
	options pdf.Options
}

func (c console) newRenderer(flags renderFlags, given func(flag string) bool, paths []string) (r renderer, err error) {
	r = renderer{strings.ToLower(flags.format), flags.options}
	if r.format != "html" && r.format != "pdf" {
		return r, fmt.Errorf("--format must be html or pdf, not %q", flags.format)
	}
	for _, flag := range []string{"font", "allow-missing", "without-xml"} {
		if given(flag) && r.format != "pdf" {
			return r, fmt.Errorf("--%s needs --format pdf", flag)
		}
	}
	if r.options.Layout, err = layoutNamed(flags.layout); err != nil {
		return r, err
	}
	if given("logo") {
		if r.options.Logo, err = c.readLogo(flags.logo, paths); err != nil {
			return r, err
		}
	}
	r.options.Fonts, err = c.readFonts(flags.fonts)
	return r, err
}

func layoutNamed(name string) (receipt.Layout, error) {
	switch strings.ToLower(name) {
	case "a4":
		return receipt.A4, nil
	case "till":
		return receipt.Till, nil
	}
	return 0, fmt.Errorf("--layout must be a4 or till, not %q", name)
}

func (c console) readLogo(name string, documents []string) (receipt.Logo, error) {
	switch {
	case name == "":
		return receipt.Logo{}, errors.New("--logo needs the name of a PNG or JPEG file")
	case name == "-" && slices.Contains(documents, "-"):
		return receipt.Logo{}, errors.New("only one of the logo and the document can come from standard input")
	}
	return from(c, name, receipt.ReadLogo)
}

func (c console) readFonts(names []string) (fonts []pdf.Font, err error) {
	for _, name := range names {
		if name == "" || name == "-" {
			return nil, errors.New("--font needs the name of a TrueType or OpenType file")
		}
		font, err := from(c, name, pdf.ReadFont)
		if err != nil {
			return nil, fmt.Errorf("--font %s: %w", name, err)
		}
		fonts = append(fonts, font)
	}
	return fonts, nil
}

// A printout is what became of one document.
type printout struct {
	number   string
	content  []byte
	warnings []string
	err      error // a [*rules.Error] or a [*pdf.MissingError] if the document is refused
}

func (r renderer) render(in batch.Input) (p printout) {
	var document, content bytes.Buffer
	inv, err := batch.Read(in, func(file io.Reader) (*invoice.Invoice, error) { return invoice.Read(io.TeeReader(file, &document)) })
	if err != nil {
		return printout{err: err}
	}
	if code, ok := inv.QR(); ok {
		_, findings := checkQR(code)
		if err := findings.Err(); err != nil {
			return printout{err: err}
		}
		for _, f := range findings {
			p.warnings = append(p.warnings, fmt.Sprintf("%s %s", f.Severity, f))
		}
	}
	if o := r.options; r.format == "html" {
		p.err = receipt.Options{Layout: o.Layout, Logo: o.Logo, Footer: o.Footer, AmountInWords: o.AmountInWords}.WriteHTML(&content, inv)
	} else {
		p.err = r.writePDF(&content, document.Bytes(), &p.warnings)
	}
	p.number, p.content = inv.Number(), content.Bytes()
	return p
}

// writePDF always looks for missing characters, so that it can warn of those that it allows.
func (r renderer) writePDF(w io.Writer, document []byte, warnings *[]string) error {
	strict := r.options
	strict.AllowMissing = false
	err := strict.WriteStored(w, document)
	var missing *pdf.MissingError
	switch {
	case !errors.As(err, &missing):
		return err
	case !r.options.AllowMissing:
		return fmt.Errorf("%w (--font FILE, --allow-missing)", err)
	}
	*warnings = append(*warnings, fmt.Sprintf("warning: no font has the characters %q, so boxes are printed in their place", string(missing.Characters)))
	return r.options.WriteStored(w, document)
}

func isMissingCharacter(err error) bool {
	var missing *pdf.MissingError
	return errors.As(err, &missing)
}

func (c console) renderOne(r renderer, name string) error {
	if r.format == "pdf" && terminal.Is(c.out) {
		return errors.New("a terminal cannot show a PDF; redirect the output, or give --out a folder")
	}
	p := r.render(batch.File(name, c.in))
	for _, warning := range p.warnings {
		c.warn("%s", warning)
	}
	switch {
	case isMissingCharacter(p.err):
		c.warn("pintom: %v", p.err)
		return refused
	case p.err != nil:
		return p.err
	}
	return terminal.WriteMarkup(c.out, func(w io.Writer) error {
		_, err := w.Write(p.content)
		return err
	})
}
