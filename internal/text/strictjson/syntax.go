package strictjson

import (
	"bytes"
	"encoding/json"
	"errors"
)

// wellFormed reports whether the text is JSON, and records the first syntax error if it is not.
func (d *decoder) wellFormed() bool {
	if json.Valid(d.data) {
		return true
	}
	var syntax *json.SyntaxError
	err := json.Unmarshal(d.data, new(json.RawMessage))
	if errors.As(err, &syntax) {
		d.start = max(0, int(syntax.Offset)-1)
	}
	switch trimmed := bytes.TrimSpace(d.data); {
	case len(trimmed) == 0:
		d.refuse("the file is empty")
	case trimmed[0] == '<':
		d.refuse("this is XML, not JSON")
	default:
		d.refuse("the file is not valid JSON: " + err.Error() + syntaxHint(d.data[:d.start], d.data[d.start:]))
	}
	return false
}

// syntaxHint says how to mend the common mistakes. It is given the text before a syntax error, and the text from there on.
func syntaxHint(before, rest []byte) string {
	startsWith := func(prefixes ...string) bool {
		for _, prefix := range prefixes {
			if bytes.HasPrefix(rest, []byte(prefix)) {
				return true
			}
		}
		return false
	}
	before = bytes.TrimSpace(before)
	afterKey := bytes.HasSuffix(before, []byte(":"))
	switch {
	case startsWith("}", "]") && bytes.HasSuffix(before, []byte(",")):
		return "; remove the comma before it"
	case startsWith("//", "/*", "#"):
		return "; JSON has no comments"
	case startsWith("```"):
		return "; remove the lines that start with ```"
	case startsWith("NaN", "Infinity"):
		return "; JSON has no NaN or Infinity, so give a number"
	case startsWith("'", "“", "”"):
		return `; JSON takes only straight double quotes (")`
	case afterKey && startsWith("٠", "١", "٢", "٣", "٤", "٥", "٦", "٧", "٨", "٩"), startsWith("٫", "٬"):
		return "; put a number with Arabic digits or separators in quotes"
	}
	return ""
}
