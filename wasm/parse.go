//go:build js

package main

import (
	"iter"
	"strconv"
	"strings"
	"syscall/js"

	"github.com/binsight/binsight/core"
)

// Tables cross in both directions as one string, with these marks. The readers refuse text with a zero byte, and the
// bridge keeps all three out of a worksheet's cells.
const (
	cellMark   = "\x00"
	rowMark    = "\x1e"
	numberMark = "\x01"
)

// parse reads request.text or request.cells. An error in the file is part of the answer, since a preview shows the
// table's layout beside it. site/src/bridge/read/core.ts is the other side.
func parse(request js.Value) (any, error) {
	answer, notices := js.ValueOf(object{}), js.Global().Get("Array").New()
	hints, weights := hintsFrom(request.Get("hints"))
	hints.Warn = func(notice *core.Error) { notices.Call("push", noticeToJS(notice)) }

	var reading core.Reading
	var err error
	if cells := request.Get("cells"); cells.IsUndefined() {
		reading, err = core.Read(textField(request, "text"), hints)
	} else {
		reading, err = core.ReadCells(unpackRows(cells.String()), hints)
	}
	if err != nil {
		answer.Set("fault", faultToJS(err))
	}
	answer.Set("notices", notices)
	answer.Set("format", string(reading.Format))
	answer.Set("instances", packInstances(reading.Instances, weights))
	if request.Get("preview").Truthy() {
		answer.Set("layout", packLayout(reading))
		totals := make([]any, 0, 2*len(reading.Instances))
		for i := range reading.Instances {
			value, unit := reading.Total(i)
			totals = append(totals, value, unit)
		}
		answer.Set("totals", totals)
	}
	return answer, nil
}

// hintsFrom takes the hints as the bridge has checked them. It also returns the names of the weights, in order.
func hintsFrom(from js.Value) (hints core.Hints, weights []string) {
	hints = core.Hints{
		Capacity:  core.Size(textField(from, "capacity")),
		Format:    core.Format(textField(from, "format")),
		Order:     core.Order(textField(from, "order")),
		Decimal:   byte(numberField(from, "decimal")),
		Delimiter: byte(numberField(from, "delimiter")),
		Header:    int(numberField(from, "header")),
	}
	hints.Columns.Uses = map[string]core.Column{}
	roles := []*core.Column{&hints.Columns.Size, &hints.Columns.Count, &hints.Columns.Label, &hints.Columns.Class}
	columns := from.Get("columns")
	for i := range columns.Length() {
		column := core.Column{Header: textField(columns.Index(i), "header"), Number: int(numberField(columns.Index(i), "number"))}
		if i < len(roles) {
			*roles[i] = column
			continue
		}
		name := textField(columns.Index(i), "weight")
		hints.Columns.Uses[name], weights = column, append(weights, name)
	}
	return hints, weights
}

func unpackRows(packed string) iter.Seq2[int, []core.Cell] {
	return func(yield func(int, []core.Cell) bool) {
		var cells []core.Cell
		for line, rest := 1, packed; rest != ""; {
			var cell string
			if cell, rest, _ = strings.Cut(rest, cellMark); cell != rowMark {
				text, exact := strings.CutPrefix(cell, numberMark)
				cells = append(cells, core.Cell{Text: text, Exact: exact})
				continue
			}
			if !yield(line, cells) {
				return
			}
			line, cells = line+1, cells[:0]
		}
	}
}

type packer []byte

func (p *packer) add(cells ...string) {
	for _, cell := range cells {
		*p = append(append(*p, cell...), cellMark...)
	}
}

func packInstances(instances []core.Instance, weights []string) string {
	var p packer
	for i := range instances {
		instance := &instances[i]
		p.add(instance.Name, string(instance.Capacity), strconv.Itoa(instance.BestKnown), strconv.Itoa(len(instance.Items)))
		for j := range instance.Items {
			item := &instance.Items[j]
			p.add(string(item.Size), strconv.Itoa(item.Count), item.Label, item.Class)
			for _, name := range weights {
				p.add(string(item.Uses[name]))
			}
		}
	}
	return string(p)
}

func packLayout(reading core.Reading) string {
	var p packer
	if l := reading.Layout; l != nil {
		for _, number := range [...]int{l.Size, l.Count, l.Label, l.Class, len(l.Headers)} {
			p.add(strconv.Itoa(number))
		}
		p.add(l.Headers...)
		for _, row := range l.Rows {
			p.add(row...)
		}
	}
	return string(p)
}
