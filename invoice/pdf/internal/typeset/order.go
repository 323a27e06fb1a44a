package typeset

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"
	classes "golang.org/x/text/unicode/bidi"

	"github.com/pint-om/pintom/internal/text/direction"
)

// placeholder stands for each character of a grouped number, such as a phone
// number, while the directions of a text are worked out. It has no direction of its own.
const placeholder = '\uFFFC'

// maskNumbers returns a text with placeholders for its grouped numbers.
func maskNumbers(text string) (masked []rune) {
	for _, span := range direction.Spans(text) {
		if span.IsNumber {
			masked = append(masked, slices.Repeat([]rune{placeholder}, utf8.RuneCountInString(span.Text))...)
		} else {
			masked = append(masked, []rune(span.Text)...)
		}
	}
	return masked
}

// levels gives each character its level in Unicode's bidirectional algorithm:
// 0 runs from left to right, 1 from right to left, and 2 from left to right within that.
func (s *Setter) levels(masked []rune, rightToLeft bool) []int8 {
	levels := make([]int8, len(masked))
	if slices.Max(masked) <= unicode.MaxLatin1 {
		return levels
	}
	base := bidi.LeftToRight
	if rightToLeft {
		base = bidi.RightToLeft
	}
	runs := s.bidi.Segment(masked, base)
	for i := range runs.NumRuns() {
		r := runs.Run(i)
		if r.IsLeftToRight() && !rightToLeft {
			raiseNumbers(levels[r.Start:r.End], masked[r.Start:r.End], r.Level > 0, i < runs.NumRuns()-1)
			continue
		}
		for at := r.Start; at < r.End; at++ {
			levels[at] = int8(r.Level)
		}
	}
	for i, r := range masked {
		if r == placeholder {
			levels[i] += levels[i] % 2
		}
	}
	return levels
}

func classOf(r rune) classes.Class {
	properties, _ := classes.LookupRune(r)
	return properties.Class()
}

// raiseNumbers sets the levels of a left-to-right run in a left-to-right
// paragraph. A number at either end of it belongs to the Arabic words beside
// it, and has level 2. The library reports only the level of a run's first character.
func raiseNumbers(levels []int8, text []rune, startsRaised, arabicFollows bool) {
	isDigit := func(i int) bool {
		return i >= 0 && i < len(text) && (classOf(text[i]) == classes.EN || classOf(text[i]) == classes.AN)
	}
	inNumber := func(i int) bool {
		isSeparator := classOf(text[i]) == classes.CS || classOf(text[i]) == classes.ES
		return isDigit(i) || isSeparator && isDigit(i-1) && isDigit(i+1)
	}
	for i := 0; startsRaised && i < len(text) && inNumber(i); i++ {
		levels[i] = 2
	}
	// Latin digits after a Latin word belong to that word.
	for i := len(text) - 1; arabicFollows && i >= 0 && inNumber(i) && classOf(text[i]) != classes.EN; i-- {
		levels[i] = 2
	}
}

// LeftToRight appends the line's glyphs in the order in which they are drawn.
func (l Line) LeftToRight(to []Glyph) []Glyph {
	to = append(to, l.glyphs...)
	glyphs, highest := to[len(to)-len(l.glyphs):], int8(0)
	for _, g := range glyphs {
		highest = max(highest, g.level)
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(glyphs); start++ {
			end := start
			for end < len(glyphs) && glyphs[end].level >= level {
				end++
			}
			slices.Reverse(glyphs[start:end])
			start = end
		}
	}
	return to
}
