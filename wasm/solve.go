//go:build js

package main

import (
	"errors"
	"syscall/js"
	"time"

	"github.com/binsight/binsight/core"
)

// hugeItems is how many items make a job leave ten megabytes or more of garbage.
const hugeItems = 50_000

// errCheckThrew ends a run. The bridge holds the exception itself, and rejects with that.
var errCheckThrew = errors.New("the accepts check threw")

func (j *job) solve() (any, error) {
	instance, wire := instanceFromJS(j.request.Get("instance")), j.request.Get("options")
	options := j.options(wire)
	j.huge = len(instance.Items) >= hugeItems
	reply := object{}
	var recorder *recorder
	if wire.Get("record").Truthy() {
		measures, err := core.Measure(instance)
		if err != nil {
			return nil, err
		}
		reply["measures"] = measuresToJS(measures)
		recorder = newRecorder(j.host)
		options.OnStep = recorder.step
		if wire.Get("looks").Truthy() {
			options.OnLook = recorder.look
		}
	}
	result, err := core.Solve(j, instance, options)
	if err != nil {
		return nil, err
	}
	if recorder != nil {
		recorder.flush()
	}
	reply["result"] = resultToJS(result, wire.Get("certificate").Truthy())
	return reply, nil
}

func (j *job) options(wire js.Value) core.Options {
	options := core.Options{
		Construct: textField(wire, "construct"), Search: textField(wire, "search"),
		Exchange: int(numberField(wire, "exchange")), Exponent: numberField(wire, "exponent"), Seed: int64(numberField(wire, "seed")),
		TimeLimit: time.Duration(numberField(wire, "timeLimit") * float64(time.Millisecond)), WorkLimit: int64(numberField(wire, "workLimit")),
		Yield: func() { j.await("pause") },
	}
	if start := wire.Get("start"); !start.IsUndefined() {
		items := numbers[int32](start.Get("items"))
		options.Start = [][]int{}
		for _, size := range numbers[int32](start.Get("sizes")) {
			bin := make([]int, size)
			for i := range bin {
				bin[i] = int(items[i])
			}
			options.Start, items = append(options.Start, bin), items[size:]
		}
	}
	if wire.Get("progress").Truthy() {
		options.OnProgress = func(p core.Progress) {
			j.host.Call("post", object{"progress": object{"bins": p.Bins, "cost": p.Cost, "lowerBound": p.LowerBound, "evaluations": p.Evaluations}})
		}
	}
	if wire.Get("accepts").Truthy() {
		options.Accepts = func(items []int) (bool, error) {
			answer := j.await("ask", int32Array(narrow(items)))
			if answer.IsNull() {
				return false, errCheckThrew
			}
			return answer.Bool(), nil
		}
	}
	return options
}

// resultToJS writes a WireResult, which site/src/bridge/decode.ts defines.
func resultToJS(result *core.Result, certify bool) object {
	pieces := 0
	for b := range result.Bins {
		pieces += len(result.Bins[b].Items)
	}
	items, loads := make([]int32, 0, pieces), make([]float64, len(result.Bins))
	sizes, types := make([]int32, len(result.Bins)), make([]int32, len(result.Bins))
	for b := range result.Bins {
		bin := &result.Bins[b]
		for _, item := range bin.Items {
			items = append(items, int32(item))
		}
		sizes[b], types[b], loads[b] = int32(len(bin.Items)), int32(bin.Type), bin.Load
	}
	notices := []any{}
	for _, warning := range result.Warnings {
		notices = append(notices, noticeToJS(warning))
	}
	wire := object{
		"items": int32Array(items), "sizes": int32Array(sizes), "types": int32Array(types), "loads": float64Array(loads),
		"cost": result.Cost, "lowerBound": result.LowerBound, "boundBy": result.BoundBy, "optimal": result.Optimal,
		"bounds": object{"sum": result.SumBound, "l2": result.L2Bound}, "objective": result.Objective,
		"evaluations": result.Evaluations, "checks": result.Checks, "stop": string(result.Stop), "notices": notices,
	}
	if certify && result.Certificate != nil {
		wire["certificate"] = object{"values": wholeNumbers(result.Certificate.Values), "binValue": result.Certificate.BinValue}
	}
	return wire
}
