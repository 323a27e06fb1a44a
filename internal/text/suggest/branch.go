package suggest

import "iter"

// Branch returns the known codes that are closest to code in a tree of digits,
// such as the customs tariff: those that share the most leading digits with it
// if that is six or more, or else those that share its first four.
func Branch[C ~string](code string, known iter.Seq[C]) []C {
	const heading, subheading = 4, 6
	var branch []C
	depth := heading
	for k := range known {
		shared := commonPrefix(code, string(k))
		if shared < subheading {
			shared = min(shared, heading)
		}
		if shared > depth {
			branch, depth = nil, shared
		}
		if shared == depth {
			branch = append(branch, k)
		}
	}
	return branch
}
