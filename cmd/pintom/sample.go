package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/pint-om/pintom/cmd/pintom/internal/batch"
	"github.com/pint-om/pintom/cmd/pintom/internal/flagvalue"
	"github.com/pint-om/pintom/cmd/pintom/internal/safefile"
	"github.com/pint-om/pintom/invoice/invoicetest"
)

func (c console) sample() *cobra.Command {
	seed, count := flagvalue.Whole(1), flagvalue.Whole(10)
	var dir string
	cmd := &cobra.Command{Use: "sample --out DIR", Short: "Write generated, valid documents as XML files", Args: files(0, 0), RunE: func(*cobra.Command, []string) error {
		if dir == "" {
			return errors.New("give --out a folder")
		}
		if count > math.MaxInt {
			return errors.New("--count is too large")
		}
		if err := os.MkdirAll(dir, 0o755); err != nil {
			return err
		}
		for _, err := range batch.Map(int(count), func(n int) error { return writeSample(dir, uint64(seed), n) }) {
			if err != nil {
				return err
			}
		}
		return nil
	}}
	cmd.Flags().Var(&seed, "seed", "the series; the same seed gives the same files")
	cmd.Flags().Var(&count, "count", "how many documents")
	cmd.Flags().StringVar(&dir, "out", "", "the `folder` to write to; it is made if need be")
	return cmd
}

func writeSample(dir string, seed uint64, n int) error {
	inv, err := invoicetest.Generate(seed, n).Build()
	if err != nil {
		return err
	}
	document, err := inv.XML()
	if err != nil {
		return err
	}
	return safefile.Write(filepath.Join(dir, fmt.Sprintf("sample-%d-%06d.xml", seed, n)), document)
}
