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
		payload, findings := checkQR(content)
		if err := findings.Err(); err != nil {
			return err
		}
		c.report(findings)
		if err := c.image(pngFile, content, receipt.WritePNG); err != nil {
			return err
		}
		if err := c.image(svgFile, content, receipt.WriteSVG); err != nil {
			return err
		}
		if pngFile == "-" || svgFile == "-" {
			return nil
		}
		_, err := fmt.Fprintln(c.out, payload)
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

// checkQR encodes a QR code. It finds an error if that fails, and a warning if a scanner could not verify the code.
func checkQR(content invoice.QR) (payload string, findings rules.Findings) {
	payload, err := content.Encode()
	if err != nil {
		return "", rules.Findings{{Rule: rules.RuleQR, Severity: rules.SeverityError, Kind: rules.KindOutOfRange, Message: err.Error()}}
	}
	if _, err := invoice.DecodeQR(payload); err != nil {
		return payload, rules.Findings{{Rule: rules.RuleQR, Severity: rules.SeverityWarning, Kind: rules.KindConflict, Message: err.Error()}}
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
