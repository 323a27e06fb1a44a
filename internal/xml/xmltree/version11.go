package xmltree

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"sync"
)

// controlReferences matches a reference to a control character that only XML
// 1.1 has, and also the markup inside which it would be plain text.
var controlReferences = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:]]>|$)|<\?.*?(?:\?>|$)|` +
		`&#0*(?:[1-8]|1[124-9]|2[0-9]|3[01]);|&#x0*(?i:[1-8BCEF]|1[0-9A-F]);`)
})

// fromVersion11 restates XML 1.1 as XML 1.0, which is all that encoding/xml
// reads. They differ in line ends and control characters.
func (p *parser) fromVersion11() {
	p.version11 = true
	lineEnds := strings.NewReplacer("\r\u0085", "\n", "\u0085", "\n", "\u2028", "\n")
	text := []byte(lineEnds.Replace(string(p.in.rest())))
	if at := bytes.IndexFunc(text, func(r rune) bool { return r >= 0x7F && r <= 0x9F }); at >= 0 {
		p.flaws.append(p.problemAt(text, at, malformed(`XML 1.1 takes the characters U+007F to U+009F only as references; write version="1.0"`)))
	}
	if bytes.Contains(text, []byte("&#")) {
		text = p.replaceControls(text)
	}
	p.in = window{buf: text, lines: p.in.lines}
}

func (p *parser) replaceControls(text []byte) []byte {
	return controlReferences().ReplaceAllFunc(text, func(match []byte) []byte {
		if match[0] != '&' {
			return match
		}
		if !p.file.lossy {
			message := fmt.Sprintf("%.20s is a control character that XML 1.0 cannot hold; remove it", match)
			p.file.Garbled, p.file.lossy = p.problemAt(text, bytes.Index(text, match), message), true
		}
		return []byte("\uFFFD")
	})
}
