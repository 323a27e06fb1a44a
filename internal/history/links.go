package history

import (
	"slices"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/calc"
	"github.com/pint-om/pintom/internal/model"
	"github.com/pint-om/pintom/invoice/values"
)

// Place returns the line of the balance that a link leads to, and whether there is one.
func (a *Account) Place(link model.LineLink) (line int, found bool) {
	if link.Kind == model.LinkNone || link.Line < 1 {
		return 0, false
	}
	if link.DebitNote == "" {
		return link.Line - 1, link.Line <= len(a.Lines)
	}
	i, known := a.byNumber[link.DebitNote]
	if !known || link.Line > len(a.debitNotes[i].entries) {
		return 0, false
	}
	return a.debitNotes[i].entries[link.Line-1].Line, true
}

// linkTo returns a link to a line of the balance, as yet without its kind.
func (a *Account) linkTo(line int) model.LineLink {
	if line < len(a.Lines) {
		return model.LineLink{Line: line + 1}
	}
	return a.added[line-len(a.Lines)].link
}

// noteLines finds the lines of the balance that an earlier note's lines are about.
type noteLines struct {
	*Account
	note   Given
	reason codelists.CorrectionReason
	on     *debitNote // if the note corrects that, and not the invoice
}

func (a *Account) linesOfNote(g Given) noteLines {
	n := noteLines{Account: a, note: g}
	for _, r := range g.Facts.Preceding {
		if keyOf(r.Reference) == keyOfDocument(a.original) {
			return noteLines{Account: a, note: g, reason: r.Reason}
		}
		if i, known := a.byNumber[r.Number]; known && n.on == nil {
			n.on, n.reason = &a.debitNotes[i], r.Reason
		}
	}
	return n
}

// entry returns what one line of the note does to the balance. It reports false for a line of the note's own.
func (n noteLines) entry(i int) (calc.Entry, bool) {
	t, link := n.note.Totals.Lines[i], n.note.Lines[i].Facts.Corrects
	if link.Kind == "" {
		link = n.guessLink(n.note.Lines[i].Facts.Name, t)
	}
	movesGoods := link.Kind != model.LinkPrice
	if n.on != nil && link.DebitNote == "" {
		link.DebitNote = n.on.Facts.Number
	}
	line, found := n.Place(link)
	if found && link.DebitNote != "" {
		// To take back a debit note's price rise moves no goods either.
		movesGoods = movesGoods && n.debitNotes[n.byNumber[link.DebitNote]].entries[link.Line-1].MovesGoods
	}
	return calc.Entry{Line: line, MovesGoods: movesGoods, Quantity: t.Quantity, Exact: model.ExactOf(t), Gross: t.Gross}, found
}

// guessLink places a line that does not say what it corrects, as on another
// issuer's note. With the ID and name of a line of the corrected document it is about
// that. It moves goods, unless it has another price and the note's reason is not about goods.
func (n noteLines) guessLink(name string, t values.LineTotals) model.LineLink {
	var link model.LineLink
	if n.on != nil {
		link.Line = 1 + slices.IndexFunc(n.on.Lines, func(l model.StatedLine) bool { return l.Facts.ID == t.ID && l.Facts.Name == name })
		link.DebitNote = n.on.Facts.Number
	} else {
		for _, place := range n.places[t.ID] {
			if n.Lines[place].Name == name && (link.Line == 0 || !n.Balance.Open(link.Line-1)) {
				link.Line = place + 1
			}
		}
	}
	line, found := n.Place(link)
	link.Kind = model.LinkPrice
	if found && (n.reason == codelists.CorrectionReturn || n.reason == codelists.CorrectionQuantity || n.Balance.AtSoldPrice(line, t.Quantity, t.Net)) {
		link.Kind = model.LinkReturn
	}
	return link
}
