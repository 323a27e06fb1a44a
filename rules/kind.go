package rules

import (
	"github.com/pint-om/pintom/internal/ruleset/engine"
)

// Kind says what sort of problem a finding is about, so that a program can
// handle it without knowing the rule. Every finding that pintom makes has one.
type Kind string

// The kinds of finding.
const (
	KindMissing     = Kind(engine.KindMissing)     // "missing": a value is needed
	KindUnknownCode = Kind(engine.KindUnknownCode) // "unknown-code": a code is not on its list; Expected may suggest one
	KindWrongForm   = Kind(engine.KindWrongForm)   // "wrong-form": a value or a file is not written as it must be
	KindOutOfRange  = Kind(engine.KindOutOfRange)  // "out-of-range": a number, a date or a size passes a limit, which Expected may hold
	KindNotAllowed  = Kind(engine.KindNotAllowed)  // "not-allowed": this document may not have the value
	KindRepeated    = Kind(engine.KindRepeated)    // "repeated": something is given more often than it may be
	KindConflict    = Kind(engine.KindConflict)    // "conflict": a value disagrees with other values
	KindAdjusted    = Kind(engine.KindAdjusted)    // "adjusted": pintom changed a value or left it out
	KindUnusual     = Kind(engine.KindUnusual)     // "unusual": a value is valid, and worth checking
)
