package foreign

import (
	"cmp"
	"strings"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/internal/optional"
	"github.com/pint-om/pintom/internal/ublmap"
	"github.com/pint-om/pintom/ubl"
)

// MyInvois is Malaysia's national system for e-invoices. It uses UBL with code lists of its own.

// myInvoisNoState is the state code that means "not applicable".
const myInvoisNoState = "17"

// malaysianState returns the name of the state with this code of ISO 3166-2, or "".
func malaysianState(code string) string {
	return map[string]string{
		"01": "Johor", "02": "Kedah", "03": "Kelantan", "04": "Melaka", "05": "Negeri Sembilan", "06": "Pahang", "07": "Pulau Pinang", "08": "Perak",
		"09": "Perlis", "10": "Selangor", "11": "Terengganu", "12": "Sabah", "13": "Sarawak", "14": "Kuala Lumpur", "15": "Labuan", "16": "Putrajaya",
	}[strings.TrimPrefix(code, "MY-")]
}

// translateMyInvois rewrites the payment modes and tariff codes of a MyInvois document in Peppol's terms.
func translateMyInvois(d *ubl.Document) {
	// Oman's list lacks these codes, so the mode is kept in words.
	modes := map[string]string{
		"01": "Cash", "02": "Cheque", "03": "Bank transfer", "04": "Credit card", "05": "Debit card", "06": "Digital wallet", "07": "Digital bank", "08": "Other",
	}
	for i := range d.PaymentMeans {
		code := &d.PaymentMeans[i].Code
		code.Name = cmp.Or(code.Name, modes[ublmap.Trim(code.Value)])
	}
	// A product tariff code (PTC) is an HS code with Malaysia's further digits.
	for i := range d.Lines {
		for _, class := range optional.OrBlank(d.Lines[i].Item).Classifications {
			if class.Code != nil && class.Code.ListID == "PTC" {
				class.Code.ListID = string(codelists.ClassificationHS)
			}
		}
	}
}
