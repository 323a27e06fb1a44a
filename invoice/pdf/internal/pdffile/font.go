package pdffile

import (
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/pint-om/pintom/invoice/pdf/internal/truetype"
	"github.com/pint-om/pintom/invoice/pdf/internal/typeset"
)

// A subset is the symbols that a file uses of one font. A symbol's code is its
// place in the list, counted from 1.
type subset struct {
	font     *typeset.Font
	resource string // its name in a page's content
	symbols  []*typeset.Symbol
}

// A code is how a page's content names a symbol.
type code struct {
	subset *subset
	number uint16
}

func (f *File) codeOf(symbol *typeset.Symbol) code {
	if known, ok := f.codes[symbol]; ok {
		return known
	}
	hasRoom := func(s *subset) bool { return s.font == symbol.Font && len(s.symbols) < math.MaxUint16-1 }
	at := slices.IndexFunc(f.subsets, hasRoom)
	if at < 0 {
		at = len(f.subsets)
		f.subsets = append(f.subsets, &subset{font: symbol.Font, resource: fmt.Sprint("/F", at)})
	}
	s := f.subsets[at]
	s.symbols = append(s.symbols, symbol)
	f.codes[symbol] = code{s, uint16(len(s.symbols))}
	return f.codes[symbol]
}

// thousandths converts a font's units to those of PDF, which has 1,000 to the em.
func thousandths(f *typeset.Font, units int) int {
	return int(math.Round(float64(units) * 1000 / float64(f.UnitsPerEm)))
}

func (f *File) embed(s *subset) reference {
	drawn := truetype.Font{UnitsPerEm: s.font.UnitsPerEm, Ascent: s.font.Ascent, Descent: s.font.Descent, Glyphs: []truetype.Glyph{{}}}
	widths := make([]int, len(s.symbols))
	for i, symbol := range s.symbols {
		drawn.Glyphs = append(drawn.Glyphs, symbol.Glyph)
		widths[i] = thousandths(s.font, symbol.Width)
	}
	program, bounds := drawn.Encode()
	name := s.name(program)

	// Readers take these for the height of a line when they select or extract
	// text. With the same values for every font, Arabic and Latin share their lines.
	const ascent, descent, capitals = 900, -300, 710
	box := []int{thousandths(s.font, bounds.Min.X), thousandths(s.font, bounds.Min.Y), thousandths(s.font, bounds.Max.X), thousandths(s.font, bounds.Max.Y)}
	descriptor := f.object(fmt.Sprintf("<</Type/FontDescriptor/FontName/%s/Flags 4/FontBBox%v/ItalicAngle 0/Ascent %d/Descent %d/CapHeight %d/StemV 80/FontFile2 %s>>",
		name, box, ascent, descent, capitals, f.compressedStream(fmt.Sprintf("/Length1 %d", len(program)), program)))
	glyphs := f.object(fmt.Sprintf("<</Type/Font/Subtype/CIDFontType2/BaseFont/%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"+
		"/FontDescriptor %s/CIDToGIDMap/Identity/W[1%v]>>", name, descriptor, widths))
	return f.object(fmt.Sprintf("<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%s]/ToUnicode %s>>",
		name, glyphs, f.compressedStream("", s.characterMap())))
}

// name is the font's name after six capitals, which PDF asks for to tell subsets apart.
func (s *subset) name(program []byte) string {
	const longestFamily = 60
	digest := sha256.Sum256(program)
	tag := digest[:6]
	for i := range tag {
		tag[i] = 'A' + tag[i]%26
	}
	family := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return r
	}, s.font.Name)
	style := "-Regular"
	if s.font.Bold {
		style = "-Bold"
	}
	return string(tag) + "+" + family[:min(len(family), longestFamily)] + style
}

// characterMap says which character each code stands for, so that text can be copied and searched.
func (s *subset) characterMap() []byte {
	const mostInSection = 100
	text := []byte("/CIDInit/ProcSet findresource begin\n12 dict begin\nbegincmap\n" +
		"/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n/CMapName/Adobe-Identity-UCS def\n/CMapType 2 def\n" +
		"1 begincodespacerange\n<0000><FFFF>\nendcodespacerange\n")
	number := uint16(0)
	for section := range slices.Chunk(s.symbols, mostInSection) {
		text = fmt.Appendf(text, "%d beginbfchar\n", len(section))
		for _, symbol := range section {
			number++
			text = append(appendHex(append(text, '<'), number), "><"+utf16Digits(string(symbol.Char))+">\n"...)
		}
		text = append(text, "endbfchar\n"...)
	}
	return append(text, "endcmap\nCMapName currentdict/CMap defineresource pop\nend\nend\n"...)
}
