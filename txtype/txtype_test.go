package txtype_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/pint-om/pintom/txtype"
)

// TestEveryCombination restates the exclusions by position in the bitmap.
func TestEveryCombination(t *testing.T) {
	excludes := map[string][]int{
		"CL-03-OM-1": {1, 2}, "IBR-138-OM": {3, 4, 7, 9, 10, 11, 13}, "IBR-139-OM": {4, 3}, "IBR-140-OM": {5, 6, 7, 10, 11, 13},
		"IBR-141-OM": {6, 5, 8, 10, 11, 13}, "IBR-142-OM": {7, 3, 5, 8, 9, 10, 11, 13}, "IBR-143-OM": {8, 6, 7, 10, 11},
		"IBR-144-OM": {9, 3, 7, 10, 11, 13}, "IBR-145-OM": {10, 3, 5, 6, 7, 8, 9, 13}, "IBR-146-OM": {11, 3, 5, 6, 7, 8, 9, 10, 13},
		"IBR-147-OM": {13, 3, 5, 6, 7, 9, 10, 11, 12}, "IBR-148-OM": {12, 11}, "IBR-149-OM": {2, 3, 5, 7, 9, 10, 11, 13}, "IBR-176-OM": {15, 5, 8, 11},
	}
	legal := 0
	for n := range 1 << 15 {
		bitmap := fmt.Sprintf("%015b00000", n)
		set := func(position int) bool { return bitmap[position-1] == '1' }
		var want, got []string
		if !set(1) && !set(2) {
			want = append(want, "IBR-043-OM")
		}
		for rule, positions := range excludes {
			if set(positions[0]) && slices.ContainsFunc(positions[1:], set) {
				want = append(want, rule)
			}
		}
		parsed, err := txtype.Parse(bitmap)
		require.NoError(t, err)
		require.Equal(t, bitmap, parsed.String())
		for _, c := range parsed.Conflicts() {
			got = append(got, c.Rule)
		}
		slices.Sort(want)
		slices.Sort(got)
		require.Equal(t, want, got, bitmap)
		require.Equal(t, want == nil, parsed.IsLegal())
		if want == nil {
			legal++
		}
	}
	assert.Len(t, slices.Collect(txtype.Legal()), legal)
	t.Log(legal, "are legal")
}

func TestText(t *testing.T) {
	var parsed txtype.Type
	require.NoError(t, parsed.UnmarshalText([]byte(" ١٠١00000000000100000 ")))
	assert.Equal(t, txtype.FullTax|txtype.SelfBilled|txtype.Prepayment, parsed)
	assert.Equal(t, []string{"FullTax", "SelfBilled", "Prepayment"}, parsed.Names())
	for _, bad := range []string{"", "1", "1XXXXXXXXXXXXXXXXXXX", "10000000200000000000", "100000000000000000000"} {
		assert.ErrorContains(t, parsed.UnmarshalText([]byte(bad)), "20 characters", bad)
	}
	_, err := txtype.Type(1 << 20).MarshalText()
	assert.Error(t, err)
	assert.False(t, (txtype.FullTax | 1<<20).IsLegal())
}

func ExampleType_Conflicts() {
	t := txtype.Simplified | txtype.Export
	fmt.Println(t)
	for _, c := range t.Conflicts() {
		fmt.Println(c.Rule, c)
	}
	// Output:
	// 01000010000000000000
	// IBR-149-OM Simplified cannot be combined with Export
}
