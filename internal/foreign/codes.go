package foreign

import (
	"fmt"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/problems"
	"github.com/pint-om/pintom/internal/text/suggest"
)

// keepIfListed respells a code as its list does. It empties one that Oman's list lacks, and returns that.
func keepIfListed[C codelists.Code](code *C) (dropped string) {
	given := string(*code)
	if given == "" {
		return ""
	}
	var err error
	if *code, err = codelists.Parse[C](given); err != nil {
		return given
	}
	return ""
}

// dropUnlisted leaves out a code that Oman's list lacks, with advice.
func dropUnlisted[C codelists.Code](code *C, field string, advice *problems.List) (dropped string) {
	if dropped = keepIfListed(code); dropped != "" {
		advice.Adjusted(field, fmt.Sprintf("Oman's list does not have the code %q; it is left out", suggest.Shorten(dropped)))
	}
	return dropped
}
