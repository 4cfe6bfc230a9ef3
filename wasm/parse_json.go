//go:build js

package main

import (
	"strconv"
	"strings"

	"github.com/binsight/binsight/core"
)

// A JavaScript number holds this many decimal digits exactly.
const exactDigits = 15

// instancesJSON writes what the readers give. One string crosses far faster than a million objects.
func instancesJSON(instances []core.Instance) string {
	var out jsonText
	out.WriteByte('[')
	for i := range instances {
		instance := &instances[i]
		out.open(i, "{")
		if instance.Name != "" {
			out.field(`"name":`, instance.Name)
			out.WriteByte(',')
		}
		if instance.Capacity != "" {
			out.size(`"capacity":`, instance.Capacity)
			out.WriteByte(',')
		}
		if instance.BestKnown > 0 {
			out.WriteString(`"bestKnown":` + strconv.Itoa(instance.BestKnown) + ",")
		}
		out.WriteString(`"items":[`)
		for j := range instance.Items {
			out.open(j, "")
			out.item(&instance.Items[j])
		}
		out.WriteString("]}")
	}
	out.WriteByte(']')
	return out.String()
}

type jsonText struct{ strings.Builder }

// open starts an element of an array or an object.
func (out *jsonText) open(index int, text string) {
	if index > 0 {
		out.WriteByte(',')
	}
	out.WriteString(text)
}

func (out *jsonText) item(item *core.Item) {
	if item.Count == 0 && item.Label == "" && item.Class == "" && item.Uses == nil {
		out.size("", item.Size)
		return
	}
	out.size(`{"size":`, item.Size)
	if item.Count != 0 {
		out.WriteString(`,"count":`)
		out.WriteString(strconv.Itoa(item.Pieces()))
	}
	if item.Label != "" {
		out.field(`,"label":`, item.Label)
	}
	if item.Class != "" {
		out.field(`,"class":`, item.Class)
	}
	if item.Uses != nil {
		out.WriteString(`,"uses":{`)
		i := 0
		for name, amount := range item.Uses {
			out.open(i, "")
			out.field("", name)
			out.size(":", amount)
			i++
		}
		out.WriteByte('}')
	}
	out.WriteByte('}')
}

// size writes a number where that is exact, else the text.
func (out *jsonText) size(key string, size core.Size) {
	text := strings.TrimPrefix(string(size), "+")
	mantissa, exponent, scaled := strings.Cut(strings.ToLower(text), "e")
	whole, part, _ := strings.Cut(mantissa, ".")
	whole, part = strings.TrimLeft(whole, "0"), strings.TrimRight(part, "0")
	power := strings.TrimLeft(exponent, "+-")
	if len(whole)+len(part) > exactDigits || len(power) > 2 || !onlyDigits(whole) || !onlyDigits(part) || !onlyDigits(power) {
		out.field(key, string(size))
		return
	}
	out.WriteString(key)
	if whole == "" {
		whole = "0"
	}
	out.WriteString(whole)
	if part != "" {
		out.WriteString("." + part)
	}
	if scaled {
		out.WriteString("e" + exponent)
	}
}

func onlyDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return true
}

func (out *jsonText) field(key, text string) {
	const hex = "0123456789abcdef"
	out.WriteString(key)
	out.WriteByte('"')
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == '"' || c == '\\' {
			out.Write([]byte{'\\', 'u', '0', '0', hex[c>>4], hex[c&15]})
		} else {
			out.WriteByte(c)
		}
	}
	out.WriteByte('"')
}
