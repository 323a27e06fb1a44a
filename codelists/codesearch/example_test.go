package codesearch_test

import (
	"fmt"
	"log"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/codelists/codesearch"
)

func Example() {
	// Give the path of OpenPeppol's bundle to search the official names too.
	index, err := codesearch.Load[codelists.ISIC]("")
	if err != nil {
		log.Fatal(err)
	}
	best := index.Search("pharmacy")[0]
	fmt.Println(best.Code, best.Label)
	// Output: 477201 retail > pharmacies
}
