package ruleset

// recentCodes is the last few codes that passed a rule. Most lines of a document
// have the same currency, unit and activity, which are then looked up once.
type recentCodes struct {
	rules [8]*rule
	codes [8]string
	next  int
}

func (r *recentCodes) has(by *rule, code string) bool {
	for i, known := range &r.rules {
		if known == by && r.codes[i] == code {
			return true
		}
	}
	return false
}

func (r *recentCodes) add(by *rule, code string) {
	r.rules[r.next], r.codes[r.next] = by, code
	r.next = (r.next + 1) % len(r.rules)
}
