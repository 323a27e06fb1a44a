// Package abridge fits the official names of codes on a screen.
package abridge

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Lengths in characters. With an HS code before it, a line fits 120 columns.
const (
	line        = 105
	headingRoom = 22
	stepRoom    = 38
)

const separator = " > "

// A Row is a code and its name. A row without a code heads the rows after it.
type Row struct{ Code, Name string }

// Rows shortens each name to a line. Long paths through the tariff that differ
// only in their last step move together, below a row for the steps they share.
func Rows(rows []Row) []Row {
	var parents []string
	children := map[string][]Row{}
	for _, row := range rows {
		parent, _ := split(row)
		if children[parent] == nil {
			parents = append(parents, parent)
		}
		children[parent] = append(children[parent], row)
	}
	var short []Row
	for _, parent := range parents {
		if rows := children[parent]; len(rows) == 1 {
			short = append(short, Row{rows[0].Code, Name(rows[0].Name)})
			continue
		}
		short = append(short, Row{Name: Name(parent) + ":"})
		for _, row := range children[parent] {
			_, last := split(row)
			short = append(short, Row{row.Code, clip("- "+last, line)})
		}
	}
	return short
}

// split cuts a long path before its last step. For any other row it returns the code, so that no rows are grouped with it.
func split(row Row) (parent, last string) {
	steps := strings.Split(row.Name, separator)
	if len(steps) > 1 {
		steps = informative(steps)
	}
	if len(steps) == 1 || length(strings.Join(steps, separator)) <= line {
		return row.Code, ""
	}
	return strings.Join(steps[:len(steps)-1], separator), steps[len(steps)-1]
}

// Name shortens a name. Of a path through the tariff it keeps the start of the
// heading and the last steps, which tell neighbouring codes apart.
func Name(name string) string {
	steps := strings.Split(name, separator)
	if len(steps) == 1 {
		return clip(name, line)
	}
	steps = informative(steps)
	if whole := strings.Join(steps, separator); length(whole) <= line {
		return whole
	}
	heading := clip(steps[0], headingRoom) + separator
	between, tail := steps[1:len(steps)-1], steps[len(steps)-1]
	room := line - length(heading)
	if len(between) == 0 {
		tail = clip(tail, room)
		return clip(steps[0], line-length(separator+tail)) + separator + tail
	}
	tail = clip(tail, room-length(separator)-min(stepRoom, length(between[len(between)-1])))
	for _, step := range slices.Backward(between) {
		left := room - length(separator+tail)
		if left < min(headingRoom, length(step)) {
			break
		}
		tail = clip(step, left) + separator + tail
	}
	return heading + tail
}

// informative drops the inner steps that say "Other", or that the last repeats.
func informative(steps []string) []string {
	last := steps[len(steps)-1]
	inner := slices.DeleteFunc(slices.Clone(steps[1:len(steps)-1]), func(step string) bool {
		return strings.EqualFold(step, "other") || strings.HasPrefix(strings.ToLower(last), strings.ToLower(step))
	})
	return slices.Concat(steps[:1], inner, []string{last})
}

func clip(text string, n int) string {
	if length(text) <= n {
		return text
	}
	return strings.TrimRight(string([]rune(text)[:n-1]), " ,") + "…"
}

func length(text string) int { return utf8.RuneCountInString(text) }
