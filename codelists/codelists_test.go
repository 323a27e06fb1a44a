package codelists

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/codes/vocabulary"
)

func codesOf[C Code](t *testing.T) (codes []string) {
	for code := range All[C]() {
		require.True(t, Valid(code), code)
		require.Equal(t, code, clean(code))
		codes = append(codes, string(code))
	}
	return codes
}

func TestListsAndConstants(t *testing.T) {
	lists := map[string][]string{
		"AllowanceReason": codesOf[AllowanceReason](t), "ChargeReason": codesOf[ChargeReason](t), "ClassificationScheme": codesOf[ClassificationScheme](t),
		"CorrectionReason": codesOf[CorrectionReason](t), "Country": codesOf[Country](t), "Currency": codesOf[Currency](t),
		"DocumentType": codesOf[DocumentType](t), "EndpointScheme": codesOf[EndpointScheme](t), "Exemption": codesOf[Exemption](t),
		"HSCode": codesOf[HSCode](t), "IdentifierKind": codesOf[IdentifierKind](t), "IdentifierScheme": codesOf[IdentifierScheme](t),
		"Incoterm": codesOf[Incoterm](t), "ISIC": codesOf[ISIC](t), "ItemType": codesOf[ItemType](t), "MarginReason": codesOf[MarginReason](t),
		"ObjectScheme": codesOf[ObjectScheme](t), "PaymentMeans": codesOf[PaymentMeans](t), "ServiceType": codesOf[ServiceType](t),
		"TaxPoint": codesOf[TaxPoint](t), "Unit": codesOf[Unit](t), "VATCategory": codesOf[VATCategory](t), "ZeroRating": codesOf[ZeroRating](t), "Zone": codesOf[Zone](t),
	}
	assert.Len(t, lists["HSCode"], 14313)
	assert.Len(t, lists["ISIC"], 1819)
	for name, codes := range lists {
		for entry := range vocabulary.Find(name).Entries() {
			if vocabulary.Find(name).Group == "" {
				assert.True(t, slices.Contains(codes, entry.Code), "%s %s has a label, and is not on the list", name, entry.Code)
			}
		}
	}
	for _, file := range []string{"oman.go", "international.go"} {
		source, err := parser.ParseFile(token.NewFileSet(), file, nil, 0)
		require.NoError(t, err)
		named := map[string][]string{}
		ast.Inspect(source, func(n ast.Node) bool {
			if c, ok := n.(*ast.ValueSpec); ok {
				list := c.Type.(*ast.Ident).Name
				code, _ := strconv.Unquote(c.Values[0].(*ast.BasicLit).Value)
				assert.Contains(t, lists[list], code, c.Names[0].Name)
				assert.NotEmpty(t, vocabulary.Find(list).Label(code), c.Names[0].Name)
				named[list] = append(named[list], code)
			}
			return true
		})
		for list, codes := range named {
			if file == "oman.go" {
				assert.ElementsMatch(t, lists[list], codes, "each code of %s has a constant", list)
			}
		}
	}
}

func TestParseTakesHarmlessSpellings(t *testing.T) {
	for _, s := range []string{"080410100000", " 0804.10.10.00.00 ", "٠٨٠٤١٠١٠٠٠٠٠", "\u200f0804 1010-0000"} {
		code, err := Parse[HSCode](s)
		require.NoError(t, err, s)
		assert.Equal(t, HSCode("080410100000"), code)
	}
	currency, err := Parse[Currency](" usd")
	require.NoError(t, err)
	assert.Equal(t, USD, currency)
	assert.False(t, Valid(Currency("usd")))
	assert.False(t, Valid(Unit("")))
	assert.False(t, Valid(Unit("EA ")))
}
