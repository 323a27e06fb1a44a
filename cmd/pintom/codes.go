package main

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/abridge"
	"github.com/pint-om/pintom/cmd/pintom/internal/flagvalue"
	"github.com/pint-om/pintom/cmd/pintom/internal/terminal"
	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/codelists/codesearch"
	"github.com/pint-om/pintom/internal/codes/vocabulary"
	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/text/words"
)

const bundleVariable = "PINTOM_BUNDLE"

// A foundCode is a match on any list.
type foundCode struct {
	Code    string `json:"code"`
	Label   string `json:"label,omitempty"`
	Name    string `json:"name,omitempty"`
	Partial bool   `json:"partial,omitempty"`
}

// A codeList is a list that pintom codes can search.
type codeList struct {
	*vocabulary.List
	search func(bundle, query string) ([]foundCode, error)
}

func searchable[C codelists.Code](list *vocabulary.List) codeList {
	return codeList{list, func(bundle, query string) ([]foundCode, error) {
		index, err := codesearch.Load[C](bundle)
		if err != nil {
			return nil, err
		}
		var found []foundCode
		for _, m := range index.Search(query) {
			found = append(found, foundCode{string(m.Code), m.Label, m.Name, m.Partial})
		}
		return found, nil
	}}
}

func codeLists() []codeList {
	return []codeList{
		searchable[codelists.HSCode](&vocabulary.HSCode),
		searchable[codelists.ISIC](&vocabulary.ISIC),
		searchable[codelists.ServiceType](&vocabulary.ServiceType),
		searchable[codelists.Unit](&vocabulary.Unit),
		searchable[codelists.Currency](&vocabulary.Currency),
		searchable[codelists.Country](&vocabulary.Country),
		searchable[codelists.PaymentMeans](&vocabulary.PaymentMeans),
		searchable[codelists.VATCategory](&vocabulary.VATCategory),
		searchable[codelists.Exemption](&vocabulary.Exemption),
		searchable[codelists.ZeroRating](&vocabulary.ZeroRating),
		searchable[codelists.MarginReason](&vocabulary.MarginReason),
		searchable[codelists.CorrectionReason](&vocabulary.CorrectionReason),
		searchable[codelists.IdentifierKind](&vocabulary.IdentifierKind),
		searchable[codelists.Zone](&vocabulary.Zone),
		searchable[codelists.ItemType](&vocabulary.ItemType),
		searchable[codelists.Incoterm](&vocabulary.Incoterm),
		searchable[codelists.AllowanceReason](&vocabulary.AllowanceReason),
		searchable[codelists.ChargeReason](&vocabulary.ChargeReason),
		searchable[codelists.DocumentType](&vocabulary.DocumentType),
		searchable[codelists.TaxPoint](&vocabulary.TaxPoint),
		searchable[codelists.EndpointScheme](&vocabulary.EndpointScheme),
		searchable[codelists.IdentifierScheme](&vocabulary.IdentifierScheme),
		searchable[codelists.ObjectScheme](&vocabulary.ObjectScheme),
		searchable[codelists.ClassificationScheme](&vocabulary.ClassificationScheme),
	}
}

// codeListNamed takes a list's name in the command, in Go or in messages, singular or plural.
func codeListNamed(name string) (codeList, error) {
	var commands []string
	for _, l := range codeLists() {
		if slices.Contains([]string{words.Key(l.Command), words.Key(l.Type), words.Key(l.Name)}, words.Key(name)) {
			return l, nil
		}
		commands = append(commands, l.Command)
	}
	return codeList{}, fmt.Errorf("there is no list %q; the lists are %s", suggest.Shorten(name), strings.Join(commands, ", "))
}

type codesOptions struct {
	bundle, format string
	all, full      bool
}

func (c console) codes() *cobra.Command {
	var options codesOptions
	cmd := &cobra.Command{
		Use:   "codes [LIST [WORDS or PREFIX]]",
		Short: "Find an HS, ISIC, unit or other code by words",
		Long: "Find a code by English or Arabic words, or by its first characters. With no LIST, name the lists.\n\n" +
			"The official names are read from OpenPeppol's resource bundle, which is at\n" + codesearch.BundleURL + "\n" +
			"Without it, only pintom's own labels and everyday words are searched.",
		Example: "  pintom codes hs fresh milk\n  pintom codes hs 8471.30\n  pintom codes isic dairy\n  pintom codes unit pcs",
		RunE: func(_ *cobra.Command, args []string) error {
			format, err := flagvalue.Choice("format", options.format, "text", "json")
			if err != nil {
				return err
			}
			options.format = format
			if len(args) == 0 {
				return c.printCodes(listsOverview(), options)
			}
			list, err := codeListNamed(args[0])
			if err != nil {
				return err
			}
			options.bundle = cmp.Or(options.bundle, os.Getenv(bundleVariable))
			return c.searchCodes(list, strings.TrimSpace(strings.Join(args[1:], " ")), options)
		},
	}
	cmd.Flags().StringVar(&options.bundle, "bundle", "", "OpenPeppol's resource bundle, as a zip file or a folder (default $"+bundleVariable+")")
	cmd.Flags().StringVar(&options.format, "format", "text", "text for people, or json with one line a code")
	cmd.Flags().BoolVar(&options.all, "all", false, "print every match, not only the first screen")
	cmd.Flags().BoolVar(&options.full, "full", false, "print long names whole")
	return cmd
}

func listsOverview() []foundCode {
	var rows []foundCode
	for _, l := range codeLists() {
		rows = append(rows, foundCode{Code: l.Command, Label: l.Name})
	}
	return rows
}

func (c console) searchCodes(list codeList, query string, options codesOptions) error {
	const screen = 20
	found, err := list.search(options.bundle, query)
	if err != nil {
		return err
	}
	shown := found
	switch {
	case options.all:
	case query == "" && list.Group != "":
		shown = groupsOf(list)
	case query == "" && slices.ContainsFunc(found, isCommon):
		shown = slices.DeleteFunc(slices.Clone(found), func(f foundCode) bool { return !isCommon(f) })
	default:
		shown = found[:min(len(found), screen)]
	}
	if err := c.printCodes(shown, options); err != nil {
		return err
	}
	switch {
	case len(found) == 0:
		c.warn("No %s matches %q.", list.Name, suggest.Shorten(query))
	case found[0].Partial:
		c.warn("No %s matches all of %q; these match a part.", list.Name, suggest.Shorten(query))
	case len(shown) < len(found):
		c.warn("There are %d codes: add words or a prefix to narrow them, or --all to print them.", len(found))
	}
	if options.bundle == "" {
		c.warn("Only pintom's own short labels were searched. To search and see the official names, download\n%s and give its path in --bundle or %s.",
			codesearch.BundleURL, bundleVariable)
	}
	if len(found) == 0 {
		return refused
	}
	return nil
}

func isCommon(f foundCode) bool { return f.Label != "" }

// groupsOf returns the HS chapters or the ISIC divisions.
func groupsOf(list codeList) []foundCode {
	var groups []foundCode
	for e := range list.Entries() {
		groups = append(groups, foundCode{Code: e.Code, Label: e.Label})
	}
	return groups
}

func (c console) printCodes(found []foundCode, options codesOptions) error {
	report := terminal.NewReport(c.out, c.err, "codes", len(found))
	if options.format == "json" {
		for _, f := range found {
			report.PrintJSON(f)
		}
	} else {
		printCodeTable(report, found, options.full)
	}
	return report.Close()
}

func printCodeTable(report *terminal.Report, found []foundCode, full bool) {
	var rows []abridge.Row
	width := 0
	for _, f := range found {
		rows = append(rows, abridge.Row{Code: f.Code, Name: cmp.Or(f.Name, f.Label)})
		width = max(width, len(f.Code))
	}
	if !full {
		rows = abridge.Rows(rows)
	}
	for _, row := range rows {
		report.Print("%s", strings.TrimRight(fmt.Sprintf("%-*s  %s", width, row.Code, row.Name), " "))
	}
}
