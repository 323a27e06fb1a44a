// Package foreign turns a foreign supplier's invoice or credit note into the
// facts of the Oman document that the importer must issue.
//
// The supplier's document is called the source. [Invoice] and [Credit] work on
// a copy of it, in three steps:
//
//  1. They refuse a source whose type code or sums cannot be relied on.
//  2. They take each fact out of the copy, and restate it where Oman's rules
//     demand that. To take a fact means to read it and to empty its field.
//  3. They report whatever is left in the copy, so that nothing is lost silently.
//
// The net total, which is the total without tax, stays the supplier's.
//
// Some checks need facts that the caller adds later, such as earlier credit
// notes and prepayments. [Stage] makes those checks during each build.
package foreign
