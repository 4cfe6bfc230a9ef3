//go:build js

package main

import (
	"errors"
	"iter"
	"strconv"
	"strings"
	"syscall/js"

	"github.com/binsight/binsight/core"
)

// A worksheet crosses as one string, with these marks between its rows and cells, and before each number.
const (
	rowMark    = "\x1e"
	cellMark   = "\x1f"
	numberMark = "\x01"
)

// parse reads request.text or request.cells, or only adds up request.items. An error in the file is part of the
// answer, since a preview shows the table's layout beside it.
func parse(request js.Value) (any, error) {
	var notices []any
	hints := hintsFrom(request.Get("hints"))
	hints.Warn = func(notice *core.Error) { notices = append(notices, readFault(notice)) }

	var reading core.Reading
	var err error
	switch text, cells := request.Get("text"), request.Get("cells"); {
	case !text.IsUndefined():
		reading, err = core.Read(text.String(), hints)
	case !cells.IsUndefined():
		reading, err = core.ReadCells(unpackRows(cells.String()), hints)
	default:
		return object{"totals": readTotals(unpackItems(request.Get("items").String()))}, nil
	}

	answer := object{"format": string(reading.Format), "notices": notices, "instances": instancesJSON(reading.Instances)}
	if fault := (*core.Error)(nil); errors.As(err, &fault) {
		answer["fault"] = readFault(fault)
	}
	if request.Get("preview").Truthy() {
		answer["totals"] = readTotals(reading)
		if l := reading.Layout; l != nil {
			var rows []any
			for _, row := range l.Rows {
				rows = append(rows, textArray(row))
			}
			answer["layout"] = object{
				"headers": textArray(l.Headers), "rows": rows, "size": l.Size, "count": l.Count, "label": l.Label, "class": l.Class,
			}
		}
	}
	return answer, nil
}

// hintsFrom takes the hints as the bridge has checked and completed them.
func hintsFrom(v js.Value) core.Hints {
	column := func(c js.Value) core.Column {
		if c.Type() == js.TypeString {
			return core.Column{Header: c.String()}
		}
		return core.Column{Number: c.Int()}
	}
	hints := core.Hints{
		Capacity:  core.Size(v.Get("capacity").String()),
		Format:    core.Format(v.Get("format").String()),
		Order:     core.Order(v.Get("order").String()),
		Decimal:   byte(v.Get("decimal").Int()),
		Delimiter: byte(v.Get("delimiter").Int()),
		Header:    v.Get("header").Int(),
		Columns: core.Columns{
			Size: column(v.Get("size")), Count: column(v.Get("count")), Label: column(v.Get("label")), Class: column(v.Get("class")),
			Uses: map[string]core.Column{},
		},
	}
	uses := v.Get("uses")
	for i := range uses.Length() {
		hints.Columns.Uses[uses.Index(i).Index(0).String()] = column(uses.Index(i).Index(1))
	}
	return hints
}

func unpackRows(packed string) iter.Seq2[int, []core.Cell] {
	return func(yield func(int, []core.Cell) bool) {
		var cells []core.Cell
		line := 0
		for row := range strings.SplitSeq(packed, rowMark) {
			line++
			cells = cells[:0]
			for cell := range strings.SplitSeq(row, cellMark) {
				text, exact := strings.CutPrefix(cell, numberMark)
				cells = append(cells, core.Cell{Text: text, Exact: exact})
			}
			if !yield(line, cells) {
				return
			}
		}
	}
}

// unpackItems reads rows of size and count.
func unpackItems(packed string) core.Reading {
	var items []core.Item
	for _, cells := range unpackRows(packed) {
		if count, _ := strconv.Atoi(cells[len(cells)-1].Text); count > 0 {
			items = append(items, core.Item{Size: core.Size(cells[0].Text), Count: count})
		}
	}
	return core.Reading{Instances: []core.Instance{{Items: items}}}
}

func readTotals(reading core.Reading) (totals []any) {
	for i := range reading.Instances {
		value, unit := reading.Total(i)
		totals = append(totals, object{"value": value, "unit": unit})
	}
	return totals
}

func readFault(e *core.Error) object {
	details := object{}
	for name, value := range e.Details {
		details[name] = value
	}
	return object{"code": string(e.Code), "reason": e.Reason, "details": details, "message": e.Message, "line": e.Line}
}

func textArray(texts []string) (array []any) {
	for _, text := range texts {
		array = append(array, text)
	}
	return array
}
