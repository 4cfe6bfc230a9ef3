package format

import (
	"math"

	"github.com/binsight/binsight/core/internal/chars"
	"github.com/binsight/binsight/core/internal/model"
)

// sums are the running figures by which a row of totals is known.
type sums struct {
	sizeSum, lengthSum, largest float64
	labelled                    int

	sumLine    int // the last item's line, if its size adds up those above it
	sumRow     string
	sumIsTotal bool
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
		if cell.Text != "" && !chars.IsDigit(cell.Text[0]) && (i+1 == t.Label || r.cell(t.Label).Text == "" || i == 0) && isTotalWord(cell.Text) {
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

func (t *tableReader) skipTotal(r row) {
	t.note(noteTotal, r.line, r.String())
	t.largest = 0 // the next may be a subtotal of the rows from here on
}

func (t *tableReader) tally(r row, item model.Item, size float64) {
	t.sumLine = 0
	countFits := item.Count == 0 || item.Count == t.pieces
	if t.rows > 1 && item.Label == "" && countFits && (nearly(size, t.sizeSum) || nearly(size, t.lengthSum)) {
		t.sumLine, t.sumRow = r.line, r.String()
		// 10, 20, 30 adds up by chance. A total also lacks the label that all pieces have, or adds up their counts too.
		t.sumIsTotal = t.labelled == t.rows || t.rows > 2 && item.Count == t.pieces
	}
	if item.Label != "" {
		t.labelled++
	}
	t.sizeSum += size
	t.lengthSum += size * float64(item.Pieces())
	t.largest = max(t.largest, size)
}

// settleLastRow takes back a last row that only adds up the others, or points out one that might.
func (t *tableReader) settleLastRow() {
	switch {
	case t.sumLine == 0:
	case t.sumIsTotal:
		items := &t.Instances[0].Items
		*items = (*items)[:len(*items)-1]
		if last := len(t.notices) - 1; last >= 0 && t.notices[last].Line == t.sumLine {
			t.notices = t.notices[:last] // that its quantity is empty
		}
		t.notify(at(noteTotal, t.sumLine, t.sumRow))
	default:
		t.notify(at(noteMaybeTotal, t.sumLine, t.sumRow))
	}
}

func nearly(a, b float64) bool {
	const tolerance = 1e-9
	return b > 0 && math.Abs(a-b) <= tolerance*b
}
