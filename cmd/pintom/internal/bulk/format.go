package bulk

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pint-om/pintom/internal/text/charset"
	"github.com/pint-om/pintom/internal/text/strictjson"
	"github.com/pint-om/pintom/internal/xml/xmltree"
	"github.com/pint-om/pintom/invoice"
	"github.com/pint-om/pintom/rules"
)

// ReadOne reads a file that holds the JSON of one invoice. It refuses a
// spreadsheet or an oversized file without reading more than its start.
func ReadOne(name string, file io.Reader) (*invoice.Builder, error) {
	in := bufio.NewReader(file)
	if err := checkFormat(name, in); err != nil {
		return nil, err
	}
	if problems := (strictjson.Limits{Bytes: xmltree.MaxBytes}).CheckSize(file); problems != nil {
		return nil, refusal(rules.RuleLimit, problems[0].Message+"; if it holds many invoices, use --out")
	}
	return invoice.ReadJSON(in)
}

func refusal(rule, message string) error {
	return rules.Findings{{Rule: rule, Severity: rules.SeverityError, Message: message}}.Err()
}

// checkFormat refuses a CSV file, a spreadsheet or a zip, and says which formats are read. It consumes nothing of in.
func checkFormat(name string, in *bufio.Reader) error {
	head, err := in.Peek(in.Size())
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	format := otherFormat(name, head)
	if format == "" {
		return nil
	}
	return refusal(rules.RuleJSON, "this is "+format+"; build reads one invoice as JSON (.json), "+
		"and with --out also JSON arrays, JSON Lines (.jsonl, .ndjson), and folders or zips of these")
}

// otherFormat names the format of a file that starts with head, or returns "" if it may be JSON.
func otherFormat(name string, head []byte) string {
	const zipMark, oldExcelMark = "PK\x03\x04", "\xD0\xCF\x11\xE0"
	decoded, _ := charset.Unicode(bufio.NewReader(bytes.NewReader(head)))
	text, _ := io.ReadAll(decoded) // head may end in the middle of a character
	text = bytes.TrimSpace(text)
	extension := strings.ToLower(filepath.Ext(name))
	switch {
	case len(text) == 0 || text[0] == '{' || text[0] == '[':
		return ""
	case extension == ".csv" || extension == ".tsv":
		return "a CSV file"
	case slices.Contains([]string{".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers"}, extension), bytes.HasPrefix(head, []byte(oldExcelMark)):
		return "a spreadsheet"
	case bytes.HasPrefix(head, []byte(zipMark)):
		return "a zip or a spreadsheet"
	case looksLikeCSV(text):
		return "a CSV file"
	}
	return ""
}

// looksLikeCSV reports whether text has rows of cells, and no sign of JSON or XML.
func looksLikeCSV(text []byte) bool {
	if text[0] == '<' || bytes.ContainsAny(text, "{}") {
		return false
	}
	rows := 0
	for _, line := range bytes.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if bytes.ContainsAny(line, ",;\t") {
			rows++
		}
	}
	return rows >= 2
}
