package pdf

import (
	"github.com/pint-om/pintom/internal/page"
	"github.com/pint-om/pintom/invoice/pdf/internal/layout"
)

const (
	widestID       = 20 * mm
	narrowestItem  = 45 * mm
	betweenColumns = 3.5 * mm
	smallestScale  = 0.75
)

// A lineTable is the table of lines on A4.
type lineTable struct {
	*a4
	scale              float64 // of the figures and their headings; below 1 where they are very wide
	idWidth, itemWidth float64
	widths             []float64 // of the figures
}

func (a *a4) lines() layout.Box {
	t := &lineTable{a4: a, scale: 1}
	t.measure()
	headings := make([]layout.Phrase, len(a.Headings))
	for i := range headings {
		headings[i] = t.heading(a.Headings[i])
	}
	heading := t.row(t.text(t.headingStyle(), "#"), t.heading(page.LabelFor("Item")).Lines(t.itemWidth, layout.Left), headings)
	rows := make([]layout.Box, len(a.Lines))
	for i := range rows {
		rows[i] = tableRow(a4Content, t.line(&a.Lines[i]))
	}
	return layout.Table(tableHeading(a4Content, heading), layout.Stack(rows...))
}

// measure gives each column of figures the width that it needs, and the items
// the rest. If too little is left, the figures are made smaller, and at last wrapped.
func (t *lineTable) measure() {
	t.idWidth, t.widths = t.text(t.headingStyle(), "#").Width(), make([]float64, len(t.Headings))
	for i := range t.Lines {
		l := &t.Lines[i]
		t.idWidth = min(widestID, max(t.idWidth, t.text(t.body, l.ID).Width()))
		for column, c := range l.Cells {
			t.widths[column] = max(t.widths[column], t.cell(c).WidthOfLines())
		}
	}
	needed := 0.0
	for column, heading := range t.Headings {
		t.widths[column] = max(t.widths[column], t.heading(heading).WidthOfLines())
		needed += t.widths[column]
	}
	room := a4Content - 2*cellInset - t.idWidth - float64(len(t.widths)+1)*betweenColumns
	share := min(1, (room-narrowestItem)/needed)
	for column := range t.widths {
		t.widths[column] *= share
	}
	t.scale, t.itemWidth = max(smallestScale, share), room-needed*share
}

func (t *lineTable) scaled(s style) style {
	s.Size *= t.scale
	return s
}

func (t *lineTable) headingStyle() style { return t.scaled(style{Size: 8, Bold: true, Color: ink}) }

func (t *lineTable) heading(l page.Label) layout.Phrase { return t.label(t.headingStyle(), l) }

// cell has a text for each of its lines.
func (t *lineTable) cell(c page.Cell) layout.Phrase {
	phrase := t.text(t.scaled(t.body), c.Figure)
	if c == (page.Cell{Figure: c.Figure}) {
		return phrase
	}
	detail := t.scaled(t.detail)
	phrase = phrase.Then(t.label(t.scaled(t.small), c.Term)).Then(t.text(detail, c.Unit))
	if c.Rounding != "" {
		phrase = phrase.Then(t.label(detail, page.LabelFor("Rounding"))).Then(t.text(detail, c.Rounding))
	}
	return phrase
}

func (t *lineTable) line(l *page.Line) layout.Box {
	cells := make([]layout.Phrase, len(l.Cells))
	for i, c := range l.Cells {
		cells[i] = t.cell(c)
	}
	return t.row(t.text(t.body, l.ID), layout.Stack(t.item(t.itemWidth, t.body, l), t.steps(t.itemWidth, l.Steps)), cells)
}

func (t *lineTable) row(id layout.Phrase, item layout.Box, figures []layout.Phrase) layout.Box {
	x := cellInset + t.idWidth + betweenColumns
	columns := append(make([]layout.Column, 0, 2+len(figures)), layout.At(cellInset, id.Box(t.idWidth, layout.Left)), layout.At(x, item))
	x += t.itemWidth + betweenColumns
	for i, figure := range figures {
		columns = append(columns, layout.At(x, figure.Lines(t.widths[i], layout.Right)))
		x += t.widths[i] + betweenColumns
	}
	return layout.Beside(columns...)
}
