package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/safefile"
	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/invoice/receipt"
	"github.com/pint-om/pintom/rules"
)

func (c console) qr() *cobra.Command {
	var pngFile, svgFile string
	cmd := c.onInvoice("qr FILE.xml", "Print the Base64 payload of a consumer or profit-margin invoice's QR code", func(inv *invoice.Invoice) error {
		content, ok := inv.QR()
		if !ok {
			c.warn("pintom: %s has no QR code: only consumer and profit-margin sales do", inv.Number())
			return refused
		}
		payload, err := c.payload(content)
		if err != nil {
			return err
		}
		if err := c.image(pngFile, content, receipt.WritePNG); err != nil {
			return err
		}
		if err := c.image(svgFile, content, receipt.WriteSVG); err != nil {
			return err
		}
		if pngFile == "-" || svgFile == "-" {
			return nil
		}
		_, err = fmt.Fprintln(c.out, payload)
		return err
	})
	cmd.PreRunE = func(_ *cobra.Command, args []string) error {
		switch {
		case pngFile == "-" && svgFile == "-":
			return errors.New("only one image can go to standard output")
		case pngFile == "-" && terminal.Is(c.out):
			return errors.New("a terminal cannot show a PNG; give --png a file, or redirect the output")
		}
		return safefile.CheckOutputs(args[0], c.in, pngFile, svgFile)
	}
	cmd.Flags().StringVar(&pngFile, "png", "", "also write the image to this PNG `file`; - prints it in place of the payload")
	cmd.Flags().StringVar(&svgFile, "svg", "", "also write the image to this SVG `file`; - prints it in place of the payload")
	return cmd
}

// payload encodes a QR code, and warns if a scanner could not verify it.
func (c console) payload(content invoice.QR) (string, error) {
	payload, err := content.Encode()
	if err != nil {
		c.warn("error %s: %v", rules.RuleQR, err)
		return "", refused
	}
	if _, err := invoice.DecodeQR(payload); err != nil {
		c.warn("warning %s: %v", rules.RuleQR, err)
	}
	return payload, nil
}

func (c console) image(name string, content invoice.QR, write func(io.Writer, invoice.QR) error) error {
	switch name {
	case "":
		return nil
	case "-":
		return write(c.out, content)
	}
	var image bytes.Buffer
	if err := write(&image, content); err != nil {
		return err
	}
	return safefile.Write(name, image.Bytes())
}

func (c console) render() *cobra.Command {
	var layoutName, logoFile string
	var options receipt.Options
	cmd := c.onInvoice("render FILE.xml", "Print a valid document as an HTML page in Arabic and English", func(inv *invoice.Invoice) error {
		if content, ok := inv.QR(); ok {
			if _, err := c.payload(content); err != nil {
				return err
			}
		}
		return terminal.WriteMarkup(c.out, func(w io.Writer) error { return options.WriteHTML(w, inv) })
	})
	cmd.PreRunE = func(cmd *cobra.Command, args []string) (err error) {
		options.Layout, err = layoutNamed(layoutName)
		switch {
		case err != nil, !cmd.Flags().Changed("logo"):
			return err
		case logoFile == "":
			return errors.New("--logo needs the name of a PNG or JPEG file")
		case logoFile == "-" && args[0] == "-":
			return errors.New("only one of the logo and the document can come from standard input")
		}
		options.Logo, err = from(c, logoFile, receipt.ReadLogo)
		return err
	}
	cmd.Flags().StringVar(&layoutName, "layout", "a4", "a4, or till for an 80 mm roll")
	cmd.Flags().StringVar(&logoFile, "logo", "", "put this PNG or JPEG `file`, of at most 1 MiB, at the head of the page")
	cmd.Flags().StringVar(&options.Footer, "footer", "", "put this plain `text` at the foot of the page")
	return cmd
}

func layoutNamed(name string) (receipt.Layout, error) {
	switch name {
	case "a4":
		return receipt.A4, nil
	case "till":
		return receipt.Till, nil
	}
	return 0, fmt.Errorf("--layout must be a4 or till, not %q", name)
}
