package pint

import . "github.com/pint-om/pintom/internal/ruleset/engine"

func paymentRules() []Group {
	paidTotal := Present("LegalMonetaryTotal/PrepaidAmount")
	return []Group{
		On("PaymentMeans").Check(
			Give("ibr-049", "the payment means code (IBT-081)", "PaymentMeansCode"),
			Once("ibr-sr-27", "the payment means code (IBT-081)", "PaymentMeansCode"),
			Once("ibr-sr-46", "the payment means text (IBT-082)", "PaymentMeansCode[@name]"),
			Once("ibr-sr-28", "the mandate reference (IBT-089)", "PaymentMandate/ID"),
		),
		On("PaymentMeans/PayeeFinancialAccount/FinancialInstitutionBranch/Address").Check(
			Once("ibr-sr-59", "line 3 of the bank's address (IBT-174)", "AddressLine/Line"),
		),
		On("PaymentTerms").Check(
			Once("ibr-sr-05", "the text of the payment terms (IBT-020)", "Note"),
			Once("ibr-sr-60", "the payment means that the terms refer to (IBT-187)", "PaymentMeansID"),
		),
		On("PrepaidPayment").Where(func(c *Checker, n Node) bool { return n.Index == 0 && !IsEmpty(c, n) }).Check(
			Must("ibr-093", "with a prepaid payment (IBG-35), give the total paid (IBT-113)", func(c *Checker, n Node) { paidTotal(c, n.Parent) }),
		),
	}
}
