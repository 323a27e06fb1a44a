// Package ubl is the PINT OM model as typed UBL 2.1 structs for encoding/xml.
//
// The structs hold a document as it was written, valid or not: numbers and
// dates keep their spelling, and an element that UBL lets repeat is a slice
// even where PINT OM wants one. An empty string or nil pointer is an absent
// element. Package rules judges a [Document]; package invoice makes valid ones.
package ubl
