package main

import (
	"bytes"
	"fmt"
	"go/format"
	"regexp"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/dev/reference"
)

// codeList matches the three ways in which a test spells a list: codes between
// spaces, the argument of tokenize, and the branches of a regular expression.
var codeList = regexp.MustCompile(`contains\(\s*' ([^']+) '|tokenize\('([^']+)'|"\^\(([A-Z|]+)\)\$"`)

// generateLists writes each different list once, and for each specification which rule has which lists.
func generateLists() ([]byte, error) {
	var cases bytes.Buffer
	var lists []string
	for _, country := range reference.Countries() {
		assertions, err := country.Assertions()
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(&cases, "case %q:\nreturn map[string][]string{\n", country.Spec)
		ids, byID := listsByRule(assertions)
		for _, id := range ids {
			var names []string
			for _, list := range byID[id] {
				if !slices.Contains(lists, list) {
					lists = append(lists, list)
				}
				names = append(names, fmt.Sprint("list", slices.Index(lists, list)+1))
			}
			fmt.Fprintf(&cases, "%q: {%s},\n", id, strings.Join(names, ", "))
		}
		cases.WriteString("}\n")
	}
	out := bytes.NewBufferString(header + "package countrylists\n\n")
	fmt.Fprintf(out, "func listsOf(spec string) map[string][]string {\nswitch spec {\n%s}\nreturn nil\n}\n\nconst (\n", &cases)
	for i, list := range lists {
		fmt.Fprintf(out, "list%d = %q\n", i+1, list)
	}
	out.WriteString(")\n")
	return format.Source(out.Bytes())
}

// listsByRule returns the IDs of the rules that have lists, and the different lists of each, in the order of its tests.
func listsByRule(assertions []reference.Assertion) (ids []string, byID map[string][]string) {
	byID = map[string][]string{}
	for _, a := range assertions {
		for _, match := range codeList.FindAllStringSubmatch(a.Test, -1) {
			list := match[1] + match[2] + strings.ReplaceAll(match[3], "|", " ")
			if byID[a.ID] == nil {
				ids = append(ids, a.ID)
			}
			if !slices.Contains(byID[a.ID], list) {
				byID[a.ID] = append(byID[a.ID], list)
			}
		}
	}
	return ids, byID
}
