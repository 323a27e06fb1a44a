package pdf

import (
	"fmt"
	"slices"

	"github.com/pint-om/pintom/internal/page"
	"github.com/pint-om/pintom/invoice/pdf/internal/layout"
	"github.com/pint-om/pintom/invoice/pdf/internal/pdffile"
	"github.com/pint-om/pintom/invoice/pdf/internal/typeset"
)

const (
	a4Width, a4Height = 210 * mm, 297 * mm
	a4Margin          = 14 * mm
	a4Foot            = 18 * mm // the margin at the bottom, which holds the number
	a4Content         = a4Width - 2*a4Margin
	a4Gutter          = 8 * mm

	sectionGap = 4.5 * mm
	cellInset  = 1.5 * mm
	hairline   = 0.2 * mm

	// A part up to this height moves to the next page as a whole. A higher one is cut.
	mostKeptTogether = 35 * mm
)

const (
	ink       pdffile.Color = 0x111111
	gray      pdffile.Color = 0x4A4A4A
	lightGray pdffile.Color = 0xD9D9D9
	green     pdffile.Color = 0x14452F
	midGreen  pdffile.Color = 0x9DB3A8
	paleGreen pdffile.Color = 0xE8EFEB
)

// An a4 lays a page out on A4 sheets.
type a4 struct{ printer }

func newA4(p *page.Page, setter *typeset.Setter) *a4 {
	return &a4{printer{
		Page: p, setter: setter,
		body: style{Size: 9, Color: ink}, muted: style{Size: 9, Color: gray},
		small: style{Size: 7.5, Color: ink}, detail: style{Size: 7.5, Color: gray},
	}}
}

func (a *a4) print(file *pdffile.File) {
	const height = a4Height - a4Margin - a4Foot
	content := layout.Stack(
		a.title(),
		layout.Below(sectionGap, a.factsAndQRCode()),
		inColumns(a.Parties, 2, a4Content, sectionGap, a.party),
		layout.Below(sectionGap+mm, a.lines()),
		layout.Below(sectionGap, layout.Together(height/2, a.sums())),
		layout.Below(sectionGap, stackOf(a.Closing, a.closingFact)),
		layout.Below(sectionGap, a.text(style{Size: 8.5, Color: ink}, a.Footer).Box(a4Content, layout.Center)),
	)
	sheets := layout.Pages(content, height, height/4)
	for i, sheet := range sheets {
		foot := a.foot(i+1, len(sheets))
		file.AddPage(a4Width, a4Height, func(p *pdffile.Page) {
			sheet.Draw(p, a4Margin, a4Margin)
			foot.Draw(p, a4Margin, a4Height-a4Foot+3*mm)
		})
	}
}

// foot names the document on each sheet.
func (a *a4) foot(sheet, sheets int) layout.Box {
	s := style{Size: 7, Color: gray}
	name := a.text(s, a.RunningNumber(), "·", "UUID "+a.UUID)
	return layout.Stack(layout.Rule(a4Content, hairline, lightGray), layout.Space(mm), layout.Spread(a4Content, name, a.text(s, fmt.Sprint(sheet, " / ", sheets))))
}

func (a *a4) title() layout.Box {
	logo, _ := a.logo()
	return layout.Stack(
		logo,
		a.spread(a4Content, style{Size: 17, Bold: true, Color: green}, a.Title),
		layout.Space(1.5*mm), layout.Rule(a4Content, 0.6*mm, green),
		layout.Below(1.5*mm, stackOf(a.Types, func(t page.Label) layout.Box { return a.spread(a4Content, a.body, t) })),
	)
}

// inColumns fills rows of that many columns, with a space above each row.
func inColumns[T any](items []T, count int, width, space float64, box func(width float64, item T) layout.Box) layout.Box {
	step := (width + a4Gutter) / float64(count)
	return stackOf(slices.Collect(slices.Chunk(items, count)), func(row []T) layout.Box {
		columns := make([]layout.Column, len(row))
		for i, item := range row {
			columns[i] = layout.At(float64(i)*step, box(step-a4Gutter, item))
		}
		return layout.Below(space, layout.Together(2*mostKeptTogether, layout.Beside(columns...)))
	})
}

func (a *a4) factsAndQRCode() layout.Box {
	const betweenFacts, overhang = 0.4 * mm, 2.5 * mm // the code's white margin may lie outside the content
	code, side := a.qrCode(44 * mm)
	if code == nil {
		return inColumns(a.Facts, 2, a4Content, betweenFacts, a.fact)
	}
	return layout.Beside(
		layout.At(0, inColumns(a.Facts, 1, a4Content-side-a4Gutter, betweenFacts, a.fact)),
		layout.At(a4Content-side+overhang, layout.Drawing(side-2*overhang, func(p *pdffile.Page, x, y float64) { code.Draw(p, x, y-overhang) })),
	)
}

func (a *a4) party(width float64, p page.Party) layout.Box {
	return layout.Stack(
		a.spread(width, style{Size: 8.5, Bold: true, Color: green}, p.Role),
		layout.Rule(width, hairline, midGreen), layout.Space(mm),
		a.nameAndAddress(width, p),
		layout.Below(mm, a.facts(width, p.Facts)),
	)
}

// sums has the totals on the right, and the VAT categories on the left.
func (a *a4) sums() layout.Box {
	const totalsWidth, gap = 100 * mm, 6 * mm
	const taxWidth = a4Content - totalsWidth - gap
	summary := style{Size: 8, Color: ink}
	tax := layout.Stack(
		a.vatCategories(taxWidth, summary),
		layout.Below(2*mm, a.rows(taxWidth, summary, a.VATSummary)),
		stackOf(a.Restated, func(r page.Restatement) layout.Box {
			title := a.spread(taxWidth-2*cellInset, style{Size: 8, Bold: true, Color: green}, r.Title)
			return layout.Stack(layout.Space(3*mm), layout.Indent(cellInset, title), layout.Rule(taxWidth, hairline, midGreen), a.rows(taxWidth, summary, r.Rows))
		}),
	)
	totals := layout.Stack(
		a.rows(totalsWidth, a.body, a.Totals),
		layout.Below(mm, layout.Indent(cellInset, a.inWords(totalsWidth-2*cellInset, summary))),
	)
	return layout.Beside(layout.At(a4Content-totalsWidth, totals), layout.At(0, tax))
}

func (a *a4) vatCategories(width float64, s style) layout.Box {
	heading, rows := a.breakdown(width-2*cellInset, 2*cellInset, s)
	return layout.Table(
		tableHeading(width, layout.Indent(cellInset, heading)),
		stackOf(rows, func(row layout.Box) layout.Box { return tableRow(width, layout.Indent(cellInset, row)) }),
	)
}

func tableHeading(width float64, cells layout.Box) layout.Box {
	return layout.Stack(layout.Shaded(padded(1.2*mm, cells), width, paleGreen), layout.Rule(width, 0.3*mm, green))
}

func tableRow(width float64, cells layout.Box) layout.Box {
	return layout.Together(mostKeptTogether, layout.Stack(padded(1.2*mm, cells), layout.Rule(width, hairline, lightGray)))
}

// rows is a column of amounts. A rule stands above each sum.
func (a *a4) rows(width float64, usual style, rows []page.Row) layout.Box {
	styleOf := func(r page.Row) style {
		if r.Kind == page.FinalRow {
			return style{Size: 10, Bold: true, Color: ink}
		}
		return usual
	}
	amountWidth := 0.0
	for _, r := range rows {
		amountWidth = min(width/2, max(amountWidth, a.text(styleOf(r), r.Amount).Width()))
	}
	nameWidth := width - amountWidth - 4*cellInset
	boxes := make([]layout.Box, len(rows))
	for i, r := range rows {
		var rule layout.Box
		switch {
		case r.Kind == page.FinalRow:
			rule = layout.Rule(width, 0.4*mm, green)
		case r.Kind == page.SubtotalRow && i > 0:
			rule = layout.Rule(width, hairline, lightGray)
		}
		name := a.text(styleOf(r), r.Name).Box(nameWidth, layout.Left)
		if name == nil {
			name = a.spread(nameWidth, styleOf(r), r.Label)
		}
		boxes[i] = layout.Together(mostKeptTogether, layout.Stack(rule, padded(0.8*mm, layout.Beside(
			layout.At(cellInset, layout.Stack(name, a.belowRow(nameWidth, r))),
			layout.At(width-cellInset-amountWidth, a.text(styleOf(r), r.Amount).Box(amountWidth, layout.Right)),
		))))
	}
	return layout.Stack(boxes...)
}

func (a *a4) closingFact(f page.Fact) layout.Box {
	const labelWidth, valueAt = 52 * mm, 55 * mm
	return layout.Together(mostKeptTogether, layout.Beside(
		layout.At(0, a.label(a.muted, f.Label).Box(labelWidth, layout.Left)),
		layout.At(valueAt, a.value(f).Box(a4Content-valueAt, layout.Left)),
	))
}
