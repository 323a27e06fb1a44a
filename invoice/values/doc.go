// Package values declares the plain values that an invoice is built from and
// answers with, such as [Date], [Address] and [Totals]. Package invoice has each
// under the same name, so write invoice.Address; come here to look up its fields.
//
// In a value that you give to a builder, an empty field is left out of the document.
package values

// The json tags of these structs give their keys among the JSON facts. The clean
// tags tell package internal/clean which spellings of a value it may mend.
