package txtype_test

import (
	"fmt"

	"github.com/pint-om/pintom/txtype"
)

// Combine types with |, and ask whether Oman allows the combination.
func Example() {
	export := txtype.FullTax | txtype.Export
	fmt.Println(export, export.Names(), export.IsLegal())

	for _, conflict := range (txtype.Simplified | txtype.Export).Conflicts() {
		fmt.Println(conflict.Rule, conflict)
	}
	// Output:
	// 10000010000000000000 [FullTax Export] true
	// IBR-149-OM Simplified cannot be combined with Export
}
