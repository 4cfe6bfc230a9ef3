package measure_test

import (
	"math/big"
	"strings"
	"testing"

	"github.com/binsight/binsight/core/internal/measure"
)

func exactValue(q measure.Quantity) *big.Rat {
	value := new(big.Rat).SetFrac(new(big.Int).SetUint64(q.Num), big.NewInt(int64(q.Den)))
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(q.Exp, -q.Exp))), nil))
	if q.Exp < 0 {
		return value.Quo(value, power)
	}
	return value.Mul(value, power)
}

var readableSizes = []struct {
	text, value string
	unit        measure.Unit
	notation    measure.Notation
}{
	{text: "42", value: "42"},
	{text: "36.6", value: "183/5"},
	{text: ".5", value: "1/2"},
	{text: "5.", value: "5"},
	{text: " +7 ", value: "7"},
	{text: "0e999999999999999999999", value: "0"},
	{text: "1e-7", value: "1/10000000"},
	{text: "1e+21", value: "1e21"},
	{text: "1.83E+03", value: "1830"},
	{text: "5e-324", value: "5e-324"},
	{text: "９１２．５", value: "912.5"},
	{text: "912,5", value: "912.5"},
	{text: "0,125", value: "1/8"},
	{text: "1.250", value: "1.25"},
	{text: "1,207.5", value: "1207.5"},
	{text: "1.207,5", value: "1207.5"},
	{text: "1 207,5", value: "1207.5"},
	{text: "1\u202f830", value: "1830"},
	{text: "1'830", value: "1830"},
	{text: "25,025,314,816", value: "25025314816"},
	{text: strings.Repeat("0", 5000) + "1." + strings.Repeat("0", 100_000), value: "1"},
	{"450mm", "450", measure.Millimetre, measure.Decimal},
	{"４５０㎜", "450", measure.Millimetre, measure.Decimal},
	{"1.2 m", "1.2", measure.Metre, measure.Decimal},
	{"45 Centimetres", "45", measure.Centimetre, measure.Decimal},
	{"2 yd", "2", measure.Yard, measure.Decimal},
	{"1.5 ft", "1.5", measure.Foot, measure.Decimal},
	{"½", "1/2", measure.NoUnit, measure.Fraction},
	{"18⅛", "145/8", measure.NoUnit, measure.Fraction},
	{"2 ⅔ in.", "8/3", measure.Inch, measure.Fraction},
	{"18 1/8", "145/8", measure.NoUnit, measure.Fraction},
	{"1 127/128", "255/128", measure.NoUnit, measure.Fraction},
	{"9/8", "9/8", measure.NoUnit, measure.Fraction},
	{`18-1/8"`, "145/8", measure.Inch, measure.Fraction},
	{"8'", "8", measure.Foot, measure.FeetInches},
	{`1' 6 1/8"`, "145/8", measure.Inch, measure.FeetInches},
	{"1’-6½”", "37/2", measure.Inch, measure.FeetInches},
	{"1'6.5''", "37/2", measure.Inch, measure.FeetInches},
	{"1ft6in", "18", measure.Inch, measure.FeetInches},
	{"5' 11", "71", measure.Inch, measure.FeetInches},
}

func TestParseReadsExactly(t *testing.T) {
	for _, c := range readableSizes {
		q, err := measure.Parse(c.text)
		if err != nil {
			t.Errorf("%.30q: %v", c.text, err)
			continue
		}
		want, _ := new(big.Rat).SetString(c.value)
		if exactValue(q).Cmp(want) != 0 || q.Unit != c.unit || q.Notation != c.notation || q.Inexact {
			t.Errorf("%.30q: got %+v, want %s in unit %d, notation %d", c.text, q, c.value, c.unit, c.notation)
		}
	}
}

func TestParseNamesTheCause(t *testing.T) {
	for reason, texts := range map[string][]string{
		"not-a-size": {
			"", " ", ".", "NaN", "Infinity", "abc", "1e", "1.2.3", "1,25,0", "12 34", "5 kg", "0x10", "1/", "1.5 1/2",
			"1 3/2", "--1", "1 m 20", `6" 1'`, "\xff",
		},
		"size-negative":     {"-1", "−2.5 mm", "-1e-7"},
		"size-comma":        {"1,250", "12,500 mm"},
		"size-denominator":  {"1/0", "3 1/0", "1/1000001"},
		"size-out-of-range": {"1e401", "1e-99999999999999999999", strings.Repeat("9", 100_000), "999999999999999999 1/2"},
	} {
		for _, text := range texts {
			if _, err := measure.Parse(text); err == nil || err.Reason != reason {
				t.Errorf("%.30q: got %v, want %s", text, err, reason)
			}
		}
	}
}

func TestParseMarksDroppedDigits(t *testing.T) {
	q, err := measure.Parse("0.1234567890123456789")
	if err != nil || !q.Inexact || q.Num != 123456789012345678 || q.Exp != -18 {
		t.Errorf("got %+v, %v", q, err)
	}
}

func TestParseAllocatesNothingForPlainNumbers(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() { _, _ = measure.Parse("1207.5") }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// FuzzParse checks the invariants of Quantity, and the value against math/big wherever that reads the text too.
func FuzzParse(f *testing.F) {
	for _, c := range readableSizes {
		f.Add(c.text[:min(len(c.text), 40)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		if folded := measure.Fold(text); measure.Span(folded, true) > len(folded) {
			t.Fatal("the span passes the end")
		}
		q, err := measure.Parse(text)
		if err != nil {
			return
		}
		if q.Num >= 1e18 || q.Den < 1 || q.Den > measure.MaxDenominator {
			t.Fatalf("%+v is out of range", q)
		}
		if q.Num == 0 || strings.Trim(text, "0123456789.eE+-") != "" {
			return
		}
		want, ok := new(big.Rat).SetString(text)
		if !ok {
			return
		}
		above := q
		above.Num++
		if order := exactValue(q).Cmp(want); order > 0 || (order < 0) != q.Inexact || exactValue(above).Cmp(want) <= 0 {
			t.Fatalf("got %+v, want %v", q, want)
		}
	})
}
