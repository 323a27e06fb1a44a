package release

// StandardRate is Oman's VAT rate in percent, as documents write it.
const StandardRate = "5"

// An EarlierRate is a standard VAT rate that another has replaced.
type EarlierRate struct {
	Percent string
	LastDay string // YYYY-MM-DD
}

// EarlierRates returns the rates before [StandardRate], the oldest first. Oman has had none so far.
func EarlierRates() []EarlierRate { return nil }
