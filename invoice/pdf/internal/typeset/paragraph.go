package typeset

import "github.com/pint-om/pintom/internal/text/direction"

// A Paragraph is text without line breaks of its own.
type Paragraph struct {
	Line        // all of it
	RightToLeft bool

	setter *Setter
	text   string
}

// A Line is glyphs side by side.
type Line struct {
	Width  float64
	glyphs []Glyph // in the order of reading
}

func newLine(glyphs []Glyph) Line {
	for len(glyphs) > 0 && glyphs[len(glyphs)-1].isSpace() {
		glyphs = glyphs[:len(glyphs)-1]
	}
	l := Line{glyphs: glyphs}
	for _, g := range glyphs {
		l.Width += float64(g.Advance)
	}
	return l
}

func (s *Setter) paragraph(text string, bold bool) *Paragraph {
	p := &Paragraph{setter: s, text: text}
	if text == "" {
		return p
	}
	characters, masked := []rune(text), maskNumbers(text)
	p.RightToLeft = direction.IsRightToLeft(string(masked))
	glyphs := make([]Glyph, 0, len(characters))
	for _, r := range s.runs(characters, s.levels(masked, p.RightToLeft), bold) {
		glyphs = s.shape(glyphs, characters, r)
	}
	p.Line = newLine(glyphs)
	return p
}

// Wrap breaks the paragraph into lines of at most that width. It breaks between
// words, and inside a word only if that is wider than a line.
func (p *Paragraph) Wrap(width float64) (lines []Line) {
	const tolerance = 1e-4 // a box that was made for a text must hold it
	if width += tolerance; p.Width <= width {
		return []Line{p.Line}
	}
	mayStartLine := p.breaks()
	for rest := p.glyphs; len(rest) > 0; {
		end := endOfLine(rest, width, mayStartLine)
		lines, rest = append(lines, newLine(rest[:end])), rest[end:]
	}
	return lines
}

// breaks marks the characters that may start a line. A grouped number stays whole.
func (p *Paragraph) breaks() []bool {
	characters, masked := []rune(p.text), maskNumbers(p.text)
	mayStartLine := make([]bool, len(characters))
	p.setter.segments.Init(characters)
	for words := p.setter.segments.LineIterator(); words.Next(); {
		at := words.Line().Offset
		mayStartLine[at] = at > 0 && (masked[at] != placeholder || masked[at-1] != placeholder)
	}
	return mayStartLine
}

// endOfLine counts the glyphs of the first line.
func endOfLine(glyphs []Glyph, width float64, mayStartLine []bool) int {
	lastWord, lastShape, used := 0, 0, 0.0
	for i, g := range glyphs {
		if g.startsShape {
			lastShape = i
			if mayStartLine[g.index] {
				lastWord = i
			}
		}
		used += float64(g.Advance)
		switch {
		case used <= width || g.isSpace():
		case lastWord > 0:
			return lastWord
		case lastShape > 0:
			return lastShape
		}
	}
	return len(glyphs)
}
