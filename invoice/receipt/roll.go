package receipt

import (
	"strings"
	"unicode/utf8"

	"github.com/pint-om/pintom/internal/page"
)

// RollLength is a generous estimate of a till page's length in mm: CSS has no
// page of automatic length.
func (p view) RollLength() int {
	const frame, party, logo, labelled, line = 110, 32, 24, 8, 9
	length := frame + party*len(p.Parties) + labelled*len(p.Types) + 12*len(p.Breakdown) + textLength(p.Footer)
	if !p.Logo.IsZero() {
		length += logo
	}
	for _, list := range [...]page.Facts{p.Facts, p.Closing} {
		for _, f := range list {
			length += max(labelled, textLength(f.Value))
		}
	}
	for i := range p.Lines {
		l := &p.Lines[i]
		length += line + textLength(l.Name) + textLength(l.Details...) + rowsLength(l.Steps)
	}
	return length + rowsLength(p.Totals) + rowsLength(p.VATSummary)
}

func rowsLength(rows []page.Row) (length int) {
	const labelled = 8
	for i := range rows {
		r := &rows[i]
		length += max(labelled, textLength(r.Name)) + textLength(r.Note, r.Due) + rowsLength(r.Parts)
	}
	return length
}

// textLength is the mm that texts take when they wrap in a narrow column.
func textLength(texts ...string) (length int) {
	const lineHeight, lettersInLine = 4, 26
	for _, text := range texts {
		if text != "" {
			length += lineHeight * (1 + strings.Count(text, "\n") + utf8.RuneCountInString(text)/lettersInLine)
		}
	}
	return length
}
