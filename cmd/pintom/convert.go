package main

import (
	"bytes"
	"encoding/json"
	"io"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/invoice"
)

func (c console) json() *cobra.Command {
	return c.onInvoice("json FILE.xml", "Print the facts of a valid document as JSON (- for standard input)", func(inv *invoice.Invoice) error {
		b, notes := inv.Facts()
		compact, err := b.MarshalJSON()
		if err != nil {
			return err
		}
		var text bytes.Buffer
		if err := json.Indent(&text, append(compact, '\n'), "", "  "); err != nil {
			return err
		}
		c.report(notes)
		_, err = io.WriteString(c.out, terminal.JSON(text.String()))
		return err
	})
}
