// The facts of an invoice come as JSON, as from a system in another language.
package main

import (
	_ "embed"
	"log"
	"os"
	"strings"

	"github.com/pint-om/pintom/invoice"
)

//go:embed facts.json
var factsJSON string

func main() {
	facts, err := invoice.ReadJSON(strings.NewReader(factsJSON))
	if err != nil {
		log.Fatal(err)
	}
	inv, err := facts.Build()
	if err != nil {
		log.Fatal(err)
	}
	if err := inv.WriteXML(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
