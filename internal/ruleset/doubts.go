package ruleset

import "strings"

const doubtPrefix = "PINTOM-DOUBT-"

// DoubtDeductsPaid is the one doubt that the builder raises itself, since only
// it sees the prepayment invoice that a document deducts.
const DoubtDeductsPaid = doubtPrefix + "DEDUCTS-PAID"

// IsDoubt reports whether the rule with this ID is a doubt: advice on a fact
// that is valid, but almost surely a mistake.
func IsDoubt(id string) bool { return strings.HasPrefix(id, doubtPrefix) }
