package project_test

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/dev/testenv"
	"github.com/pint-om/pintom/rules"
)

func pages(t *testing.T) []string {
	docs, err := filepath.Glob(filepath.Join(testenv.Root(), "docs", "*.md"))
	require.NoError(t, err)
	return append(docs, filepath.Join(testenv.Root(), "README.md"), filepath.Join(testenv.Root(), "CONTRIBUTING.md"))
}

// surroundings is what a snippet that is not a whole program may take for granted.
const surroundings = `package snippet
import (
	"database/sql"; "errors"; "fmt"; "io"; "log"; "os"; "testing"; "time"
	"github.com/shopspring/decimal"
	%s
)
var (
	b *invoice.Builder
	inv, original *invoice.Invoice
	seller, buyer invoice.Party
	file io.Reader
	w io.Writer
	db *sql.DB
	tx *sql.Tx
	t *testing.T
)
func _() error {
%s
return nil
}`

func TestGoSnippetsCompile(t *testing.T) {
	files, count := token.NewFileSet(), 0
	config := types.Config{Importer: compiled(t, files)}
	for _, page := range pages(t) {
		if filepath.Base(page) == "tutorial.md" { // tools/tutorial runs it
			continue
		}
		for _, match := range regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(string(testenv.ReadFile(t, page)), -1) {
			source, whole := match[1], strings.Contains(match[1], "package main")
			if !whole {
				source = fmt.Sprintf(surroundings, `"`+module+strings.Join(public, `";"`+module)+`"`, source)
			}
			file, err := parser.ParseFile(files, page, source, 0)
			require.NoError(t, err, match[1])
			config.Error = func(err error) {
				var problem types.Error
				if whole || !errors.As(err, &problem) || !strings.Contains(problem.Msg, "and not used") {
					t.Errorf("%v\n%s", err, match[1])
				}
			}
			_, _ = config.Check("snippet", files, []*ast.File{file}, nil) // reported through config.Error
			count++
		}
	}
	assert.Greater(t, count, 10)
}

func TestReadmeProgramIsTheExample(t *testing.T) {
	readme := string(testenv.ReadFile(t, filepath.Join(testenv.Root(), "README.md")))
	assert.Contains(t, readme, string(testenv.ReadFile(t, filepath.Join(testenv.Root(), "examples", "selfbilled", "main.go"))))
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, page := range pages(t) {
		for _, link := range regexp.MustCompile(`\]\(([^)#:]*)#?([^):]*)\)`).FindAllStringSubmatch(string(testenv.ReadFile(t, page)), -1) {
			target, anchor := page, link[2]
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			_, err := os.Stat(target)
			if assert.NoError(t, err, page) && anchor != "" {
				assert.True(t, anchorsOf(t, target)[anchor], "%s links to %s#%s", page, link[1], anchor)
			}
		}
	}
}

// anchorsOf returns the names by which a link can lead into a page: those of its headings, and those that it sets itself.
func anchorsOf(t *testing.T, page string) map[string]bool {
	anchors, punctuation := map[string]bool{}, regexp.MustCompile(`[^\pL\pN _-]`)
	for _, match := range regexp.MustCompile(`(?m)^#+ (.*)$|<a (?:id|name)="([^"]*)"`).FindAllStringSubmatch(string(testenv.ReadFile(t, page)), -1) {
		name := punctuation.ReplaceAllString(strings.ToLower(match[1]+match[2]), "")
		anchors[strings.ReplaceAll(name, " ", "-")] = true
	}
	return anchors
}

func TestRuleReferenceIsCurrent(t *testing.T) {
	var page strings.Builder
	page.WriteString("# Rules\n\n<!-- Generated from package rules: PINTOM_UPDATE=1 go test ./internal/dev/project -->\n\n" +
		"The rules of PINT OM " + rules.Version() + ", in pintom's words. `pintom rules ID` prints one. A *gap* is a part that the official\n" +
		"validator does not enforce: `Build` refuses it, and a validation reports it as advice. The IDs that start\n" +
		"with PINTOM-DOUBT are the [doubts](doubts.md).\n\n" +
		"*Found* and *Expected* say which rules fill those fields of a `rules.Finding`, so that a program can word the finding itself.\n" +
		"Every finding also has a [kind](forms.md#kinds-of-finding).\n\n" +
		"- `Found` is the text of the element or attribute, without the white space around it, or the figure that the rule worked out.\n" +
		"  It is empty where the element is missing, and ends in … after 200 characters.\n" +
		"- `Expected` is the right value, or the limit that was passed. It is empty where a finding has no single right value.\n" +
		"- *suggested* marks a rule on a code list. `Expected` is then the code that was most likely meant, such as H87 for \"pcs\", if there is one.\n" +
		"- *builder* marks a value that only `Build` or `ReadJSON` gives, where it refuses the caller's input itself. There `Found` is the value as\n" +
		"  the caller wrote it, or the size that is over a limit.\n" +
		"- Numbers are plain decimals, and dates are YYYY-MM-DD.\n")
	titles := map[rules.Layer]string{rules.LayerPINT: "Shared PINT rules", rules.LayerOman: "Oman's rules", rules.LayerPintom: "pintom's own checks"}
	var layer rules.Layer
	for _, r := range rules.All() {
		if r.Layer != layer {
			layer = r.Layer
			fmt.Fprintf(&page, "\n## %s\n\n| ID | Severity | Found | Expected | Rule |\n|---|---|---|---|---|\n", titles[layer])
		}
		if r.Gap != "" {
			r.Text += ". *Gap:* " + r.Gap
		}
		found, expected := valueCells(r.ID)
		fmt.Fprintf(&page, "| %s | %s | %s | %s | %s |\n", r.ID, r.Severity, found, expected, r.Text)
	}
	testenv.Golden(t, filepath.Join(testenv.Root(), "docs", "rules.md"), []byte(page.String()))
}
