// Package invoice builds Oman e-invoices (Peppol PINT OM) from the facts of a sale.
//
// State the facts with [New] and its setters. [Builder.Build] computes every
// amount, derives the type code, profile, UUIDs and endpoints, and runs the
// official rules. It returns an [Invoice] that the official validator accepts,
// or a [*rules.Error] that names each field to change.
//
// Builders, parties, lines and adjustments never change: each setter returns a
// changed copy. So a half-filled one is a safe template, also across
// goroutines, and the result of a setter must be kept:
//
//	b = b.AddLine(line)
//
// [Builder.Strict] also refuses facts that are valid but surely a mistake.
//
// [CreditFor], [DebitFor], [FromForeign] and [ReadJSON] return builders that
// are already filled. [Read] turns stored XML back into an Invoice. Built or
// read, an Invoice answers with plain values, such as [Invoice.Seller],
// [Invoice.Lines] and [Invoice.Totals].
package invoice
