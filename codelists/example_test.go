package codelists_test

import (
	"fmt"

	"github.com/pint-om/pintom/codelists"
)

// Use a constant for a code that you know, and Parse for one that a person typed.
func Example() {
	fmt.Println(codelists.UnitPiece, "is", codelists.Label(codelists.UnitPiece))

	dates, err := codelists.Parse[codelists.HSCode]("0804.10.10.00.00")
	fmt.Println(dates, err)

	// An everyday name is refused, and the error names its code.
	_, err = codelists.Parse[codelists.Country]("UAE")
	fmt.Println(err)
	// Output:
	// H87 is piece
	// 080410100000 <nil>
	// "UAE" is not a known country; nearest: AE (United Arab Emirates)
}
