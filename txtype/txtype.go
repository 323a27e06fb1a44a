// Package txtype is Oman's invoice transaction type (BTOM-001).
//
// A document carries its transaction type as twenty characters of 0 and 1.
// Fifteen positions have a meaning, and most of their 32,768 combinations are
// forbidden. A [Type] is that bitmap as a small comparable value, so that
// programs need neither count characters nor remember the exclusions.
package txtype

import (
	"fmt"
	"iter"
	"strings"

	"github.com/pint-om/pintom/internal/text/spelling"
	"github.com/pint-om/pintom/internal/text/suggest"
)

// Type is a set of transaction types, combined with |. The zero Type is the
// empty set, which no document may carry.
type Type uint32

// The transaction types, in the order of their positions in the bitmap.
const (
	FullTax Type = 1 << iota
	Simplified
	SelfBilled
	ThirdParty
	Summary
	ContinuousSupply
	Export
	DeemedSupply
	ImportOfServices
	ProfitMargin
	ProfitMarginSelfInvoice
	ECommerce
	ImportOfGoods
	SpecialZone
	Prepayment
)

const positions = 20

// The last five positions are reserved. The validator lets them be set.
var names = [positions]string{
	"FullTax", "Simplified", "SelfBilled", "ThirdParty", "Summary",
	"ContinuousSupply", "Export", "DeemedSupply", "ImportOfServices", "ProfitMargin",
	"ProfitMarginSelfInvoice", "ECommerce", "ImportOfGoods", "SpecialZone", "Prepayment",
	"Reserved16", "Reserved17", "Reserved18", "Reserved19", "Reserved20",
}

// Parse reads a bitmap such as "10100000000000000000". It checks the form
// only; [Type.Conflicts] judges the combination.
func Parse(s string) (Type, error) {
	bitmap := spelling.Digits(s)
	if len(bitmap) != positions || strings.Trim(bitmap, "01") != "" {
		return 0, fmt.Errorf("transaction type %q must be %d characters, each 0 or 1", suggest.Shorten(s), positions)
	}
	var t Type
	for i := range positions {
		t |= Type(bitmap[i]-'0') << i
	}
	return t, nil
}

// String returns the bitmap. A value with bits beyond the twentieth has no
// bitmap and prints as a number.
func (t Type) String() string {
	if t>>positions != 0 {
		return fmt.Sprintf("txtype.Type(%#x)", uint32(t))
	}
	var bitmap [positions]byte
	for i := range bitmap {
		bitmap[i] = '0' + byte(t>>i&1)
	}
	return string(bitmap[:])
}

// MarshalText returns the bitmap.
func (t Type) MarshalText() ([]byte, error) {
	if t>>positions != 0 {
		return nil, fmt.Errorf("%v has no bitmap", t)
	}
	return []byte(t.String()), nil
}

// UnmarshalText reads a bitmap as [Parse] does.
func (t *Type) UnmarshalText(text []byte) error {
	parsed, err := Parse(string(text))
	if err == nil {
		*t = parsed
	}
	return err
}

// HasAny reports whether t holds at least one of the types in u.
func (t Type) HasAny(u Type) bool { return t&u != 0 }

// Names returns the names of the types in t, spelled as their constants.
func (t Type) Names() []string {
	var list []string
	for i, name := range names {
		if t.HasAny(1 << i) {
			list = append(list, name)
		}
	}
	return list
}

// All yields the fifteen single types.
func All() iter.Seq[Type] {
	return func(yield func(Type) bool) {
		for t := FullTax; t <= Prepayment; t <<= 1 {
			if !yield(t) {
				return
			}
		}
	}
}
