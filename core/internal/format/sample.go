package format

import (
	"strings"

	"github.com/binsight/binsight/core/internal/measure"
	"github.com/binsight/binsight/core/internal/model"
)

// So much of a table is examined to find its layout, and so much of that for its header.
const (
	sampleRows    = 200
	headerRows    = 40
	headerColumns = 64
)

type row struct {
	line  int
	cells []Cell
}

// cell returns the text in a column, numbered from 1. Column 0 and those past the end are empty.
func (r row) cell(column int) Cell {
	if column < 1 || column > len(r.cells) {
		return Cell{}
	}
	return r.cells[column-1]
}

func (r row) count(matches func(string) bool) (n int) {
	for _, cell := range r.cells {
		if matches(cell.Text) {
			n++
		}
	}
	return n
}

func (r row) filled() int { return r.count(func(text string) bool { return text != "" }) }

// isBlank is also true of a rule, such as the one under a Markdown header.
func (r row) isBlank() bool { return r.count(isRule) == len(r.cells) }

func isRule(text string) bool {
	return text == "" || len(text) > 1 && strings.Trim(text, "-=_:+ ") == ""
}

func (r row) isComment() bool { return strings.HasPrefix(r.cell(1).Text, "#") }

func (r row) String() string {
	const enough = 200
	var text []byte
	for _, cell := range r.cells {
		if cell.Text != "" && len(text) < enough {
			text = append(append(text, cell.Text...), ' ')
		}
	}
	return trim(string(text))
}

// sample returns the first rows that are not blank. An error in them is met again when the table is read.
func sample(rows rowSource) (first []row) {
	_ = rows(func(line int, cells []Cell) bool {
		if r := (row{line, cells}); !r.isBlank() {
			first = append(first, row{line, append([]Cell(nil), cells...)})
		}
		return len(first) < sampleRows
	})
	return first
}

// namedHeader finds the row whose cells are most like the usual headers. Its score is 0 if there is none.
func namedHeader(rows []row) (index, score int) {
	numbersAbove := 0
	for i, r := range rows[:min(len(rows), headerRows)] {
		r.cells = r.cells[:min(len(r.cells), headerColumns)]
		if r.count(isNumber) > 0 || r.count(isDataLike) > 0 {
			numbersAbove++
			continue
		}
		total, namesSize := 0, false
		for _, cell := range r.cells {
			h := describeHeader(cell.Text)
			total += h.score
			namesSize = namesSize || h.role == sizeRole
		}
		// Lines such as "Order, 2024" may stand above a clear header. Otherwise, what has numbers is data.
		if numbersAbove > 0 && (!namesSize || r.filled() < 2 || total <= score) {
			continue
		}
		if total > 0 && total >= score && (namesSize || r.filled() > 1) {
			index, score = i, total
		}
	}
	return index, score
}

// isDataLike tells a piece of a wrongly split line, such as "000 top rail", from a header such as "1. Length".
func isDataLike(text string) bool {
	return startsWithDigit(measure.Fold(text)) && describeHeader(text).score < 2
}

// splitHeader returns a table's header, which has line 0 if there is none, and the sampled rows of data.
func splitHeader(rows []row, hinted int) (head row, data []row) {
	if hinted > 0 {
		for len(rows) > 0 && rows[0].line <= hinted {
			head, rows = rows[0], rows[1:]
		}
		return head, rows
	}
	if index, score := namedHeader(rows); score > 0 && hinted != model.None {
		return rows[index], rows[index+1:]
	}
	for i, r := range rows {
		if r.count(isNumber) == 0 || r.isComment() && r.filled() == 1 {
			continue
		}
		if i > 0 && hinted != model.None && rows[i-1].filled() >= r.filled() {
			head = rows[i-1]
		}
		return head, rows[i:]
	}
	return head, nil
}

// profile is what the sampled rows hold in one column.
type profile struct {
	filled, numbers, wholes int
	sum, largest            float64
	counts                  bool // the numbers run 1, 2, 3 and so on
}

func (p profile) isNumeric() bool { return 2*p.numbers > p.filled }

func (p profile) isText() bool { return p.filled > 0 && !p.isNumeric() }

// profiles describes each column, from index 1. Totals and lines of prose are left out.
func profiles(data []row, width int) []profile {
	columns := make([]profile, width+1)
	for _, r := range data {
		if r.count(isTotalWord) > 0 && len(data) > 1 || r.count(isNumber) == 0 {
			continue
		}
		for i, cell := range r.cells[:min(width, len(r.cells))] {
			if cell.Text != "" {
				columns[i+1].see(cell.Text)
			}
		}
	}
	return columns
}

func (p *profile) see(text string) {
	p.filled++
	value, ok := roughly(text)
	if !ok {
		if value, ok = roughly(bareCount(text)); !ok {
			return
		}
		text = bareCount(text)
	}
	p.numbers++
	p.counts = (p.counts || p.numbers == 1) && value == float64(p.numbers)
	p.sum += value
	p.largest = max(p.largest, value)
	if allDigits(measure.Fold(text)) {
		p.wholes++
	}
}

// Quantities are small whole numbers beside much larger sizes.
const (
	largestLikelyCount = 200
	likelySizePerCount = 4
)

// countsOf tells whether a column looks like the quantities of the sizes in another.
func (p profile) countsOf(sizes profile) bool {
	if p.wholes < p.numbers || p.largest > largestLikelyCount {
		return false
	}
	return sizes.wholes < sizes.numbers || sizes.sum >= likelySizePerCount*p.sum
}

func (p profile) isRowNumbers() bool { return p.counts && p.numbers > 1 }

func widest(rows []row) (width int) {
	for _, r := range rows {
		width = max(width, len(r.cells))
	}
	return width
}
