package rules_test

import (
	"bytes"
	"log/slog"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/pint-om/pintom/rules"
)

func logged(attr slog.Attr) string {
	var out bytes.Buffer
	onlyAttrs := func(groups []string, a slog.Attr) slog.Attr {
		if len(groups) == 0 {
			return slog.Attr{}
		}
		return a
	}
	slog.New(slog.NewJSONHandler(&out, &slog.HandlerOptions{ReplaceAttr: onlyAttrs})).Error("refused", attr)
	return out.String()
}

func TestFindingsLogAsFields(t *testing.T) {
	findings := rules.Findings{
		{Rule: "ibr-co-10", Severity: rules.SeverityError, Path: "/Invoice", Line: 7, Message: "add up", Found: "1", Expected: "0"},
		{Rule: "ibr-002", Severity: rules.SeverityError, Field: "Number", Message: "give it"},
	}
	const second = `{"rule":"ibr-002","severity":"error","field":"Number","message":"give it"}`
	const both = `{"err":{"count":2,"1":` + second + `,
		"0":{"rule":"ibr-co-10","severity":"error","path":"/Invoice","line":7,"message":"add up","found":"1","expected":"0"}}}`
	assert.JSONEq(t, both, logged(slog.Any("err", findings.Err())))
	assert.JSONEq(t, both, logged(slog.Any("err", findings)))
	assert.JSONEq(t, `{"finding":`+second+`}`, logged(slog.Any("finding", findings[1])))
	assert.JSONEq(t, `{"err":{"count":0}}`, logged(slog.Any("err", (*rules.Error)(nil))))

	many := logged(slog.Any("err", slices.Repeat(findings, 100)))
	assert.Contains(t, many, `"count":200`)
	assert.Contains(t, many, `"49":`)
	assert.NotContains(t, many, `"50":`)
}
