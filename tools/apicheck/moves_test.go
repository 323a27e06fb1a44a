package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The declarations that move from package till to package model.
const movable = `
type Kind string
const Cash Kind = "cash"
type Line struct{ Price int }
type Sale struct{ ID string; Kind Kind; First Line }
func (Sale) Total() int { return 0 }
func (*Sale) Add(Line) {}
type Printer interface{ Print(Sale) }
func NewSale(Kind) *Sale { return nil }
`

// What package till has in their place after the move.
const aliases = `
type (
	Kind = model.Kind
	Line = model.Line
	Sale = model.Sale
	Printer = model.Printer
)
const Cash = model.Cash
func NewSale(kind model.Kind) *model.Sale { return model.NewSale(kind) }
`

func beforeTheMove(t *testing.T) string {
	return commit(t, files{
		"till/sale.go": "package till" + movable,
		"till/day.go":  "package till\nconst Card Kind = \"card\"\ntype Day struct{ Sales map[Kind][]*Sale }\nfunc (Day) Last() Sale { return Sale{} }",
		"books/books.go": "package books\nimport \"example.com/shop/till\"\n" +
			"const Usual = till.Cash\ntype Entry struct{ till.Sale }\ntype Row = till.Line\nfunc Post(...till.Sale) {}",
		"stock/stock.go": "package stock\ntype Item struct{ Price int }",
	})
}

// moveTo gives the files that move the declarations to the folder, with pairs of old and new text replaced.
func moveTo(folder string, replacements ...string) files {
	edit := strings.NewReplacer(replacements...)
	return files{
		folder + "/model.go": edit.Replace("package model" + movable),
		"till/sale.go":       edit.Replace("package till\nimport \"example.com/shop/" + folder + "\"" + aliases),
	}
}

func TestATypeMayMoveAndLeaveAnAlias(t *testing.T) {
	for name, edit := range map[string]files{
		"unchanged":        moveTo("model"),
		"with a new field": moveTo("model", "ID string;", "ID, Note string;"),
		"with a new name":  moveTo("model", "type Printer interface", "type Device interface", "model.Printer", "model.Device"),
	} {
		t.Run(name, func(t *testing.T) {
			dir := beforeTheMove(t)
			edit.write(t, dir)
			breaks, err := breaksSince(dir, "HEAD")
			require.NoError(t, err)
			assert.Empty(t, breaks)
		})
	}
}

func TestBreaksBehindAnAlias(t *testing.T) {
	for _, c := range []struct {
		name string
		edit files
		want string
	}{
		{"field lost", moveTo("model", "ID string;", ""), "Sale.ID: removed"},
		{"field changed", moveTo("model", "Price int", "Price string"), "Line.Price: changed from int to string"},
		{"field of another moved type", moveTo("model", "First Line", "First Kind"), "Sale.First: changed from Line to Kind"},
		{"method lost", moveTo("model", "func (*Sale) Add(Line) {}", ""), "(*Sale).Add: removed"},
		{"method changed", moveTo("model", "Total() int", "Total() int64"), "Sale.Total: changed"},
		{"method needs a pointer", moveTo("model", "(Sale) Total", "(*Sale) Total"), "Sale.Total: removed"},
		{"interface grew", moveTo("model", "Print(Sale)", "Print(Sale); Cut()"), "Printer.Cut: added"},
		{"no longer comparable", moveTo("model", "ID string;", "ID string; notes []string;"), "Sale: old is comparable, new is not"},
		{"constant changed", moveTo("model", `"cash"`, `"coins"`), "Cash: value changed"},
		{"no alias left", moveTo("model", "Printer = model.Printer", ""), "Printer: removed"},
		{"a copy in place of an alias", moveTo("model", "Sale = model.Sale", "Sale model.Sale"), "NewSale: changed"},
		{"internal home", moveTo("internal/model"), "till.Sale: moved to example.com/shop/internal/model.Sale"},
		{"two types became one", moveTo("model",
			"package model", "package model\nimport \"example.com/shop/stock\"",
			"type Line struct{ Price int }", "type Line = stock.Item",
		), "till.Line: now the same type as example.com/shop/stock.Item"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			dir := beforeTheMove(t)
			c.edit.write(t, dir)
			breaks, err := breaksSince(dir, "HEAD")
			require.NoError(t, err)
			assert.Contains(t, strings.Join(breaks, "\n"), c.want)
		})
	}
}
