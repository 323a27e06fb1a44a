package xmltree_test

import (
	"bytes"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/internal/xml/xmltree"
)

// FuzzRead keeps to small files, so that most edits fall on markup.
func FuzzRead(f *testing.F) {
	for _, start := range []string{"", `<?xml version="1.1"?>`, "\uFEFF<?xml version='1.0' encoding='GB18030' standalone='no'?>"} {
		f.Add([]byte(start + `<?a b?><Invoice xmlns="` + ubl + "Invoice-2\" a = '&#10;\r\n&amp;é' xml:b=\"\"> <c>&#xFFFD;<![CDATA[]]><!--d--></c><e/></Invoice>"))
	}
	f.Add([]byte(extended(signature)))
	f.Fuzz(func(t *testing.T, data []byte) {
		whole, err := xmltree.Read(bytes.NewReader(data))
		slow, slowErr := xmltree.Read(iotest.OneByteReader(bytes.NewReader(data)))
		require.Equal(t, err == nil, slowErr == nil)
		if err == nil {
			require.Len(t, slow.Flaws, len(whole.Flaws))
			require.Len(t, slow.Breaches, len(whole.Breaches))
			require.Equal(t, whole.Unreadable() == nil, slow.Unreadable() == nil)
			require.Empty(t, xmltree.CheckText(whole.Root))
		}
	})
}
