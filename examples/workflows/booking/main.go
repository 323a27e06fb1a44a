// A supplier's invoice or credit note is read from standard input and booked.
package main

import (
	"fmt"
	"log"
	"os"

	"github.com/shopspring/decimal"

	"github.com/pint-om/pintom/codelists"
	"github.com/pint-om/pintom/invoice"
)

func main() {
	inv, err := invoice.Read(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	for _, doubt := range inv.Findings().Doubts() {
		log.Println(doubt)
	}
	seller, totals := inv.Seller(), inv.DocumentTotals()
	fmt.Printf("%s of %s from %s, in %s\n", inv.Number(), inv.IssueDate(), seller.Name, inv.Currency())
	if due := inv.DueDate(); !due.IsZero() {
		fmt.Println("Due on", due)
	}

	// A debit is positive and a credit negative. A credit note's entries go the other way.
	book := func(account string, amount decimal.Decimal, text string) {
		if inv.TypeCode().IsCreditNote() {
			amount = amount.Neg()
		}
		if !amount.IsZero() {
			fmt.Printf("%-16s %12s  %s\n", account, amount.StringFixed(3), text)
		}
	}
	for _, l := range inv.Lines() {
		account := "Goods"
		if l.Type == codelists.ItemService {
			account = "Services"
		}
		book(account, l.Net, fmt.Sprintf("%s: %s at %s, VAT %s%%", l.Name, l.Quantity, l.Price.Div(l.PricePer), l.Treatment.Rate))
	}
	for _, a := range inv.Adjustments() {
		if a.Charge {
			book("Charges", a.Net, a.ReasonText)
		} else {
			book("Discounts", a.Net.Neg(), a.ReasonText)
		}
	}
	book("Input VAT", totals.VAT, "as the document states it")
	book("Rounding", totals.Difference.Net.Add(totals.Rounding), "to two decimals")
	book("Advances", totals.Prepaid.Neg(), "paid earlier")
	book("Output VAT", totals.BuyerVAT.Neg(), "ours to account for, on an import")
	book("Payables", totals.Payable.Sub(totals.BuyerVAT).Neg(), seller.Name)
}
