package ruleset

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/pint-om/pintom/internal/text/suggest"
	"github.com/pint-om/pintom/internal/xml/schema"
)

const doubtPrefix = "PINTOM-DOUBT-"

// DoubtDeductsPaid is the one doubt that the builder raises itself, since only
// it sees the prepayment invoice that a document deducts.
const DoubtDeductsPaid = doubtPrefix + "DEDUCTS-PAID"

// IsDoubt reports whether the rule with this ID is a doubt: advice on a fact
// that is valid, but almost surely a mistake.
func IsDoubt(id string) bool { return strings.HasPrefix(id, doubtPrefix) }

// DoubtID returns the ID of the doubt with this name, which may be in any letter
// case and lack the prefix that all doubts share.
func DoubtID(name string) (string, error) {
	short := strings.TrimPrefix(strings.ToUpper(strings.TrimSpace(name)), doubtPrefix)
	var known []string
	for _, r := range Catalog() {
		if rest, ok := strings.CutPrefix(r.ID, doubtPrefix); ok {
			known = append(known, rest)
		}
	}
	if slices.Contains(known, short) {
		return doubtPrefix + short, nil
	}
	mend := "only doubts can be allowed, and `pintom rules` lists them as " + doubtPrefix + "..."
	if i := slices.IndexFunc(known, func(k string) bool { return suggest.Swapped(short, k) || suggest.Typo(short, k) }); i >= 0 {
		mend = "did you mean " + doubtPrefix + known[i] + "?"
	}
	return "", fmt.Errorf("%q is not the ID of a doubt; %s", suggest.Shorten(name), mend)
}

// RestsOnOtherFacts reports whether a doubt rests on totals or on several facts,
// so that it may be wrong where any of those had to be guessed.
func RestsOnOtherFacts(id string) bool {
	const names = "SIMPLIFIED-LIMIT INSTALMENTS PAID-TOTAL ROUNDING VAT-TOTAL BREAKDOWN ADJUSTMENT-VAT LATE IMPORT-DATE TYPE-CODE " +
		"ITEM-TYPE EXPORT-AT-HOME IMPORT-AT-HOME FOREIGN-SELLER ENDPOINT RE-EXPORT"
	return oneOf(strings.TrimPrefix(id, doubtPrefix), names)
}

// doubts is one pattern, so only the first group that matches an element runs.
// A test must not use checker.one, which would change the verdict, and one that
// runs on many elements takes what it needs of the document from doubtFacts.
func doubts() []group {
	document := on(root).after(readDoubtFacts).check(slices.Concat(
		issueDoubts(), currencyDoubts(), partyDoubts(), scenarioDoubts(), totalDoubts(),
	)...)
	return slices.Concat([]group{document}, dateDoubts(), vatDoubts(), referenceDoubts(), paymentDoubts(), amountDoubts(), unitDoubts())
}

// doubt is silent on a document without a transaction type, which is most
// likely another country's.
func doubt(name, text string, t test) rule {
	return advise(doubtPrefix+name, text, func(c *checker, n node) {
		if c.types != 0 {
			t(c, n)
		}
	})
}

type doubtFacts struct {
	issued       time.Time // zero if its year is in doubt
	number, uuid string
	rate         exact // rials for one unit of the currency; zero if it is absent or in doubt
}

func readDoubtFacts(c *checker, n node) {
	c.doubts = doubtFacts{number: collapsed(idPath.First(n)), uuid: collapsed(uuidPath.First(n)), rate: c.trustedRate()}
	if issued, ok := dayOf(issueDatePath.First(n)); ok && !issued.Before(vatBegan) {
		c.doubts.issued = issued
	}
}

// unreported keeps a doubt from repeating an official rule on the whole document.
func unreported(id string) condition {
	return func(c *checker, _ node) bool { return c.raised[id] == 0 }
}

func isSelfBilling(c *checker, _ node) bool { return c.selfBilling }

func isCreditNote(c *checker, _ node) bool { return c.root.Name.Space() == schema.CreditNote }
