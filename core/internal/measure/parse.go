package measure

import (
	"strconv"
	"strings"

	"github.com/binsight/binsight/core/internal/fault"
)

var (
	errNotASize = fault.Define(fault.InvalidInput, "not-a-size", "“{text}” is not a size.")
	errNegative = fault.Define(fault.InvalidInput, "size-negative", "The size {text} is negative.")
)

// Parse reads a size that is zero or more. It is called a million times a run, so plain numbers allocate nothing.
func Parse(text string) (Quantity, *fault.Error) {
	if strings.HasPrefix(text, "-") {
		return Quantity{}, errNegative.New("text", fault.Excerpt(text))
	}
	q := Quantity{Den: 1}
	digits, point := 0, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c >= '0' && c <= '9':
			digits++
			if q.Num < 1e17 {
				q.Num = q.Num*10 + uint64(c-'0')
			} else {
				q.Exp++
				q.Inexact = q.Inexact || c != '0'
			}
			if point {
				q.Exp--
			}
		case c == '.' && !point:
			point = true
		default:
			exp, err := strconv.ParseInt(text[i+1:], 10, 10)
			if c != 'e' || err != nil || digits == 0 {
				return q, errNotASize.New("text", fault.Excerpt(text))
			}
			q.Exp += int16(exp)
			return q, nil
		}
	}
	if digits == 0 {
		return q, errNotASize.New("text", fault.Excerpt(text))
	}
	return q, nil
}
