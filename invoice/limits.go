package invoice

import (
	"fmt"

	"github.com/pint-om/pintom/internal/xmltree"
	"github.com/pint-om/pintom/rules"
)

// maxLines is the most lines that a document may be built with.
const maxLines = 200_000

func checkLineCount(count int) rules.Findings {
	var p problems
	if count > maxLines {
		p.refuse(rules.RuleLimit, "Lines", fmt.Sprintf("a document may have %d lines, and this one has %d; split it", maxLines, count))
	}
	return p.findings
}

// checkSize refuses a document that would be too large to read again.
func (d *draft) checkSize(tree *xmltree.Node) {
	// No element's tags and indent are longer, and no byte of text becomes more than a character reference.
	const longestMarkup, longestEscape = 200, len("&#xA;")
	elements, atMost := 0, 0
	for n := tree; n != nil; n = n.Following() {
		elements++
		atMost += longestMarkup + longestEscape*len(n.Text)
		for a := n.Attrs; a != nil; a = a.Next {
			atMost += longestMarkup + longestEscape*len(a.Value)
		}
	}
	switch {
	case elements > xmltree.MaxElements:
		d.refuse(rules.RuleLimit, "Lines", fmt.Sprintf("a document may have %d XML elements, and this one would have %d; split it", xmltree.MaxElements, elements))
	case atMost > xmltree.MaxBytes && writtenSize(tree) > xmltree.MaxBytes:
		d.refuse(rules.RuleLimit, "Lines", fmt.Sprintf("a document may have %d MiB of XML, and this one would have more; split it, or link to attachments by URL", xmltree.MaxBytes>>20))
	}
}

type byteCount int

func (c *byteCount) Write(p []byte) (int, error) {
	*c += byteCount(len(p))
	return len(p), nil
}

func writtenSize(tree *xmltree.Node) int {
	var size byteCount
	_ = xmltree.Write(&size, tree) // counting does not fail
	return int(size)
}
