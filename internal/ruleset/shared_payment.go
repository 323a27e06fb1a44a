package ruleset

func sharedPayment() []group {
	paidTotal := present("LegalMonetaryTotal/PrepaidAmount")
	return []group{
		on("PaymentMeans").check(
			give("ibr-049", "the payment means code (IBT-081)", "PaymentMeansCode"),
			once("ibr-sr-27", "the payment means code (IBT-081)", "PaymentMeansCode"),
			once("ibr-sr-46", "the payment means text (IBT-082)", "PaymentMeansCode[@name]"),
			once("ibr-sr-28", "the mandate reference (IBT-089)", "PaymentMandate/ID"),
		),
		on("PaymentMeans/PayeeFinancialAccount/FinancialInstitutionBranch/Address").check(
			once("ibr-sr-59", "line 3 of the bank's address (IBT-174)", "AddressLine/Line"),
		),
		on("PaymentTerms").check(
			once("ibr-sr-05", "the text of the payment terms (IBT-020)", "Note"),
			once("ibr-sr-60", "the payment means that the terms refer to (IBT-187)", "PaymentMeansID"),
		),
		on("PrepaidPayment").where(func(c *checker, n node) bool { return n.Index == 0 && !isEmpty(c, n) }).check(
			must("ibr-093", "with a prepaid payment (IBG-35), give the total paid (IBT-113)", func(c *checker, n node) { paidTotal(c, n.Parent) }),
		),
	}
}
