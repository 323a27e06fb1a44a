// Package gen holds what the table generators below it have in common.
package gen

import (
	"log"
	"os"

	"github.com/pint-om/pintom/internal/dev/reference"
)

// Main is the main function of a generator. It writes what generate makes of
// the folder of a published part to the file that the command line names.
func Main(part reference.Part, generate func(dir string) ([]byte, error)) {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("give the Go file to write as the only argument")
	}
	if err := write(os.Args[1], part, generate); err != nil {
		log.Fatal(err)
	}
}

func write(output string, part reference.Part, generate func(dir string) ([]byte, error)) error {
	scratch, err := os.MkdirTemp("", "gen")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	dir, err := reference.Locate(part, scratch)
	if err != nil {
		return err
	}
	code, err := generate(dir)
	if err != nil {
		return err
	}
	return os.WriteFile(output, code, 0o644)
}
