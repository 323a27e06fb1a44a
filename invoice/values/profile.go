package values

// Profile is one of the two PINT OM specifications.
type Profile string

// The profiles.
const (
	Billing     Profile = "billing"
	SelfBilling Profile = "selfBilling"
)
