package format

import (
	"math"

	"github.com/binsight/binsight/core/internal/fault"
	"github.com/binsight/binsight/core/internal/measure"
	"github.com/binsight/binsight/core/internal/model"
)

// tableReader turns rows into items, and keeps the sums by which a row of totals is known.
type tableReader struct {
	*reader
	*Layout
	bareUnit measure.Unit
	width    int // a filled cell past this shows a row that was split wrongly

	sizeSum, lengthSum, largest float64
	labelled                    int
	sumRow                      string // the last item's row, if it adds up those above it
	sumLine                     int
}

func (r *reader) table(rows rowSource, delimiter byte) *fault.Error {
	r.begin(Table)
	r.marks.delimiter = delimiter
	layout := newLayout(sample(rows), r.hints.Header)
	r.Reading.Layout = layout
	if err := r.chooseColumns(layout); err != nil {
		if broken := rows(func(int, []Cell) bool { return true }); broken != nil {
			return broken
		}
		return err
	}
	t := tableReader{reader: r, Layout: layout, bareUnit: layout.headers[layout.Size].unit, width: maxColumns}
	if layout.head.line == 0 {
		t.width = len(layout.Headers)
	} else if delimiter == ',' || delimiter == ' ' {
		t.width = len(layout.head.cells)
	}
	var err *fault.Error
	if broken := rows(func(line int, cells []Cell) bool {
		err = t.row(row{line, cells})
		return err == nil
	}); broken != nil {
		return broken
	}
	if err != nil {
		return err
	}
	t.dropUnlabelledTotal()
	if unused := layout.where(func(column int) bool { return layout.columns[column].filled > 0 }); len(unused) > 0 {
		r.notify(noteUnused.New("columns", layout.names(unused)))
	}
	return r.finish()
}

func (t *tableReader) row(r row) *fault.Error {
	switch {
	case r.line == t.head.line || r.isBlank():
		return nil
	case r.line < t.firstLine:
		t.note(noteSkipped, r.line, r.String())
		return nil
	}
	cell := r.cell(t.Size)
	if !startsWithDigit(cell.Text) && !isNumber(cell.Text) || r.isComment() && !isNumber(cell.Text) {
		return t.rowWithoutSize(r)
	}
	if t.isTotal(r) {
		t.note(noteTotal, r.line, r.String())
		return nil
	}
	if len(r.cells) > t.width && !(row{cells: r.cells[t.width:]}).isBlank() {
		return at(errExtraCells, r.line, r.String())
	}
	return t.item(r)
}

func (t *tableReader) item(r row) *fault.Error {
	unit := t.bareUnit
	if name := r.cell(t.units).Text; name != "" {
		if named := measure.UnitNamed(measure.Fold(name)); named != measure.NoUnit {
			unit = named
		}
	}
	size, q, err := t.size(r.cell(t.Size), unit, r.line)
	if err != nil {
		return err
	}
	item := model.Item{Size: size, Label: r.cell(t.Label).Text, Class: r.cell(t.Class).Text}
	if count := r.cell(t.Count); count.Text != "" {
		if item.Count, err = t.count(count, r.line); err != nil {
			return err
		}
	} else if t.Count != 0 {
		t.note(noteNoCount, r.line, "")
	}
	for _, weight := range t.uses {
		if cell := r.cell(weight.column); cell.Text != "" {
			if item.Uses == nil {
				item.Uses = map[string]model.Size{}
			}
			if item.Uses[weight.name], _, err = t.amount(cell, r.line); err != nil {
				return err
			}
		}
	}
	t.tally(r, item, q.Approximate())
	return t.add(item, r.line)
}

// rowWithoutSize skips totals, repeated headers and prose, and refuses a piece whose size is missing or spoilt.
func (t *tableReader) rowWithoutSize(r row) *fault.Error {
	text, count := r.cell(t.Size).Text, r.cell(t.Count).Text
	_, named := splitUnit(measure.Fold(text))
	switch {
	case r.count(isTotalWord) > 0, t.rows > 1 && r.filled() == 1 && t.isPieceTotal(count):
		t.note(noteTotal, r.line, r.String())
		return nil
	case t.rows == 0 && named != measure.NoUnit && r.count(isNumber) == 0:
		t.bareUnit = named // the second line of the header
		return nil
	case text != "" && text == t.head.cell(t.Size).Text, r.isComment() && !isNumber(count):
	case text == "" && (count == "" || count == "0"):
	case r.filled() == 1 && t.Size == 1 && text != "" && t.Count+t.Label > 0:
	case text == "":
		return at(errNoSize, r.line, r.String())
	default:
		return at(errNotASize, r.line, text)
	}
	t.note(noteSkipped, r.line, r.String())
	return nil
}

// isTotal tells a row of totals from a piece that happens to be called "Sum": a total is no less than its parts.
func (t *tableReader) isTotal(r row) bool {
	if t.rows == 0 {
		return false
	}
	size, count := r.cell(t.Size).Text, r.cell(t.Count).Text
	if value, ok := roughly(size); ok && value < t.largest && count != "" && !t.isPieceTotal(count) {
		return false
	}
	for i, cell := range r.cells {
		if cell.Text != "" && !isDigit(cell.Text[0]) && (i+1 == t.Label || r.cell(t.Label).Text == "" || i == 0) && isTotalWord(cell.Text) {
			return true
		}
	}
	return false
}

func (t *tableReader) isPieceTotal(count string) bool {
	if count == "" {
		return false
	}
	value, ok := roughly(count)
	return ok && value == float64(t.pieces)
}

func (t *tableReader) tally(r row, item model.Item, size float64) {
	t.sumLine = 0
	if t.rows > 1 && item.Label == "" && (nearly(size, t.sizeSum) || nearly(size, t.lengthSum)) {
		// The sum alone could be chance; the row must also differ in kind from the pieces.
		countFits := t.Count != 0 && (item.Count == 0 || item.Count == t.pieces)
		if countFits || t.Count == 0 && t.labelled == t.rows {
			t.sumLine, t.sumRow = r.line, r.String()
		}
	}
	if item.Label != "" {
		t.labelled++
	}
	t.sizeSum += size
	t.lengthSum += size * float64(item.Pieces())
	t.largest = max(t.largest, size)
}

// dropUnlabelledTotal takes back a last row that only adds up the others.
func (t *tableReader) dropUnlabelledTotal() {
	if t.sumLine == 0 {
		return
	}
	items := &t.Instances[0].Items
	*items = (*items)[:len(*items)-1]
	if last := len(t.notices) - 1; last >= 0 && t.notices[last].Line == t.sumLine {
		t.notices = t.notices[:last]
	}
	t.notify(at(noteTotal, t.sumLine, t.sumRow))
}

func nearly(a, b float64) bool {
	const tolerance = 1e-9
	return b > 0 && math.Abs(a-b) <= tolerance*b
}
