package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/rules"
)

func (c console) rules() *cobra.Command {
	return &cobra.Command{Use: "rules [ID]", Short: "List the rules, or explain one", Args: files(0, 1), RunE: func(_ *cobra.Command, args []string) error {
		var text bytes.Buffer
		var ids []string
		for _, r := range rules.All() {
			fmt.Fprintf(&text, "%-32s %-7s %s\n", r.ID, r.Severity, r.Text)
			ids = append(ids, r.ID)
		}
		if len(args) == 1 {
			r, ok := rules.Lookup(args[0])
			if !ok {
				return fmt.Errorf("there is no rule %q; nearest: %s", args[0], strings.Join(suggest.Nearest(args[0], slices.Values(ids), 3), ", "))
			}
			text.Reset()
			fmt.Fprintf(&text, "%s\nlayer:    %s\nseverity: %s\nrule:     %s\n", r.ID, r.Layer, r.Severity, r.Text)
			if r.Gap != "" {
				fmt.Fprintf(&text, "gap:      %s\n          (the official validator misses this; Build refuses it, and validate gives advice)\n", r.Gap)
			}
		}
		_, err := text.WriteTo(c.out)
		return err
	}}
}
