package core_test

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/binsight/binsight/core"
)

type sizes = map[string]core.Size

func TestBadInputNamesItsCause(t *testing.T) {
	three := core.Instance{Capacity: "10", Items: core.Items(6, 5, 4)}
	with := func(change func(*core.Instance)) core.Instance {
		in := three
		in.Items = slices.Clone(in.Items)
		change(&in)
		return in
	}
	for _, c := range []struct {
		reason, mentions string
		items            []int
		in               core.Instance
		options          core.Options
	}{
		{reason: "capacity-missing", in: core.Instance{Items: three.Items}},
		{reason: "capacity-zero", in: core.Instance{Capacity: "0"}},
		{reason: "bad-field", mentions: "kerf", in: with(func(in *core.Instance) { in.Kerf = "-1" })},
		{reason: "bad-item-size", mentions: "#2 (five)", items: []int{1}, in: with(func(in *core.Instance) { in.Items[1].Size = "five" })},
		{reason: "count-negative", items: []int{2}, in: with(func(in *core.Instance) { in.Items[2].Count = -2 })},
		{reason: "too-many-pieces", in: with(func(in *core.Instance) { in.Items[0].Count = 1_000_000_000 })},
		{reason: "item-too-large", mentions: "holds 4: #1 (6), #2 (5)", items: []int{0, 1}, in: with(func(in *core.Instance) { in.Trim = "3" })},
		{reason: "item-too-large", items: []int{0}, in: with(func(in *core.Instance) { in.Items[0].Size = "10.00000000000001" })},
		{reason: "item-too-large", items: []int{0}, in: with(func(in *core.Instance) { in.Items[0].Size = "1e300" })},
		{reason: "item-too-large", items: []int{0}, in: core.Instance{BinTypes: []core.BinType{{Capacity: "1"}, {Capacity: "1.0000000000002"}}, Items: []core.Item{{Size: "1.0000000000001"}}}},
		{reason: "trim-too-long", in: with(func(in *core.Instance) { in.Trim = "5" })},
		{reason: "kerf-too-wide", in: with(func(in *core.Instance) { in.Kerf = "11" })},
		{reason: "unit-missing", items: []int{2}, in: core.Instance{Capacity: "2 m", Items: []core.Item{{Size: "1 m"}, {Size: "450 mm"}, {Size: "3"}}}},
		{reason: "item-over-class-limit", mentions: "black", items: []int{0}, in: with(func(in *core.Instance) { in.Items[0].Class, in.ClassLimits = "black", sizes{"black": "5"} })},
		{reason: "item-over-limit", mentions: "2 on “kg”", items: []int{1}, in: with(func(in *core.Instance) { in.Items[1].Uses, in.Limits = sizes{"kg": "2.5"}, sizes{"kg": "2"} })},
		{reason: "bad-conflict", in: with(func(in *core.Instance) { in.Conflicts = [][2]int{{0, 3}} })},
		{reason: "unknown-construction", in: three, options: core.Options{Construct: "c0ffd"}},
		{reason: "unknown-search", in: three, options: core.Options{Search: "worst"}},
		{reason: "bad-exchange", in: three, options: core.Options{Exchange: 4}},
		{reason: "bad-exponent", in: three, options: core.Options{Exponent: 0.5}},
		{reason: "start-index", in: three, options: core.Options{Start: [][]int{{0}, {1, 3}}}},
		{reason: "start-repeat", items: []int{2}, in: three, options: core.Options{Start: [][]int{{0, 2}, {1, 2}}}},
		{reason: "start-missing", items: []int{1}, in: three, options: core.Options{Start: [][]int{{0, 2}}}},
		{reason: "start-overfull", mentions: "Bin 2", items: []int{0, 1}, in: three, options: core.Options{Start: [][]int{{2}, {0, 1}}}},
		{reason: "start-rule", items: []int{0, 2}, in: with(func(in *core.Instance) { in.MaxItems = 1 }), options: core.Options{Start: [][]int{{0, 2}, {1}}}},
		{reason: "item-refused", items: []int{1}, in: three, options: core.Options{Accepts: func(items []int) (bool, error) { return !slices.Contains(items, 1), nil }}},
		{reason: "search-too-large", in: core.Instance{Capacity: "10", Items: []core.Item{{Size: "6", Count: 50_001}}}, options: core.Options{Search: "first"}},
		{reason: "exchange-too-large", in: core.Instance{Capacity: "1001", Items: []core.Item{{Size: "2", Count: 900}}}, options: core.Options{Search: "first", Exchange: 3}},
	} {
		_, err := core.Solve(context.Background(), c.in, c.options)
		got := new(core.Error)
		if !errors.As(err, &got) || got.Reason != c.reason || !strings.Contains(got.Message, c.mentions) || !slices.Equal(got.Items, c.items) {
			t.Errorf("want %s about %v, got %#v", c.reason, c.items, err)
		}
	}
}

func TestDoubtfulInputWarns(t *testing.T) {
	for want, in := range map[string]core.Instance{
		"class-unused":               {Capacity: "9", Items: []core.Item{{Size: "1", Class: "black"}}, ClassLimits: sizes{"blakc": "5"}},
		"use-unlimited limit-unused": {Capacity: "9", Items: []core.Item{{Size: "1", Uses: sizes{"weight": "1"}}}, Limits: sizes{"wieght": "5"}},
		"sizes-rounded":              {Capacity: "1", Items: core.Items(1.0 / 3)},
		"unit-assumed":               {Capacity: "2400 mm", Items: core.Items(450)},
		"capacity-ignored":           {Capacity: "5", BinTypes: []core.BinType{{Capacity: "9"}}},
		"":                           {Capacity: "4398046511104", Items: core.Items(1<<41, 1<<41, 1<<30)},
	} {
		result, err := core.Solve(context.Background(), in, core.Options{Construct: "ff"})
		if err != nil {
			t.Fatalf("%s: %v", want, err)
		}
		var reasons []string
		for _, warning := range result.Warnings {
			reasons = append(reasons, warning.Reason)
		}
		if got := strings.Join(reasons, " "); got != want {
			t.Errorf("want the warnings %q, got %q", want, got)
		}
	}
}

func TestUnitsAndFractionsConvertExactly(t *testing.T) {
	got, err := core.Measure(core.Instance{Capacity: "8'", Kerf: "1/8\"", Items: []core.Item{{Size: "1' 6 1/8\""}, {Size: "254 mm"}, {Size: "1/3 in"}}})
	if err != nil {
		t.Fatal(err)
	}
	inch := int64(got.StepsPerUnit)
	want := &core.Measures{
		StepsPerUnit: float64(inch), Unit: "in", Notation: "feet-inches", Pieces: 3,
		Sizes: []int64{18*inch + inch/8, 10 * inch, inch / 3}, Capacities: []int64{96 * inch}, Kerf: inch / 8,
	}
	if inch%24 != 0 || !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v", got)
	}
}

func TestGeneratorsFollowTheirClasses(t *testing.T) {
	in, black := generated(t, "constrained", 5000), 0
	seen := map[core.Size]bool{}
	for _, item := range in.Items {
		if seen[item.Size] = true; item.Class == "black" {
			black++
		}
	}
	if len(seen) != 81 || !seen["20"] || !seen["100"] || black < 1900 || black > 2100 || in.Capacity != "200" || in.ClassLimits["black"] != "100" {
		t.Errorf("%d sizes, %d black, capacity %s, limits %v", len(seen), black, in.Capacity, in.ClassLimits)
	}
	other, _ := core.Generate(core.Spec{Kind: "constrained", N: 5000, Seed: 2})
	if !reflect.DeepEqual(in, generated(t, "constrained", 5000)) || reflect.DeepEqual(in.Items, other.Items) {
		t.Error("the seed does not decide the instance")
	}
	for _, spec := range []core.Spec{{Kind: "normal"}, {Kind: "triplets", N: 10}, {Kind: "uniform", N: 1_000_001}, {Kind: "uniform", MaxSize: 151}} {
		if _, err := core.Generate(spec); err == nil {
			t.Errorf("%+v was accepted", spec)
		}
	}
}
