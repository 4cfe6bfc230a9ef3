package core

import (
	"iter"

	"github.com/binsight/binsight/core/internal/format"
)

type (
	// Hints settle what a file leaves open. All are optional; docs/input.md describes them.
	Hints = format.Hints
	// Format is "list", "table", "or-library", "bpplib" or "cutting-stock".
	Format = format.Format
	// Order is "count-size" or "size-count": which side of "4 x 1830" is the count.
	Order = format.Order
	// Columns says what a table's columns hold.
	Columns = format.Columns
	// Column picks a column by its header, or by its number from 1.
	Column = format.Column
	// Cell is one cell of a worksheet.
	Cell = format.Cell
	// Reading is what a file holds, and how it was understood.
	Reading = format.Reading
)

// Parse reads instances from UTF-8 text: a typed list, a delimited table, or an OR-Library or BPPLIB file.
// If the text can be read in two ways, the error is an *Error whose Details["hint"] names the hint that settles it.
func Parse(text string, hints Hints) ([]Instance, error) {
	reading, err := Read(text, hints)
	return reading.Instances, err
}

// Read is Parse for a preview. It also gives the format and a table's layout, as far as they are known after an error.
func Read(text string, hints Hints) (Reading, error) {
	reading, err := format.Text(text, hints)
	if err != nil {
		return reading, err
	}
	return reading, nil
}

// ReadCells is Read for the rows of a worksheet, each with its number. It goes through them more than once.
func ReadCells(rows iter.Seq2[int, []Cell], hints Hints) (Reading, error) {
	reading, err := format.Cells(rows, hints)
	if err != nil {
		return reading, err
	}
	return reading, nil
}
