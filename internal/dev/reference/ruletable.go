package reference

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io/fs"
)

// writeRuleTable lists the assertions in the Schematron source of the self-billing bundle.
// Billing has the same IDs.
func (d *downloads) writeRuleTable(target string) error {
	bundle, err := d.bundle(selfBilling)
	if err != nil {
		return err
	}
	table := bytes.NewBufferString("id\tlayer\tseverity\n")
	for _, layer := range []struct{ name, file string }{{"pint", pintRules + ".sch"}, {"oman", omanRules + ".sch"}} {
		source, err := fs.ReadFile(bundle, layer.file)
		if err != nil {
			return err
		}
		var schematron struct {
			Assertions []struct {
				ID   string `xml:"id,attr"`
				Flag string `xml:"flag,attr"`
			} `xml:"pattern>rule>assert"`
		}
		if err := xml.Unmarshal(source, &schematron); err != nil {
			return fmt.Errorf("%s: %w", layer.file, err)
		}
		for _, assertion := range schematron.Assertions {
			severity := "error"
			if assertion.Flag == "warning" {
				severity = "warning"
			}
			fmt.Fprintf(table, "%s\t%s\t%s\n", assertion.ID, layer.name, severity)
		}
	}
	return writeFile(target, table.Bytes())
}
