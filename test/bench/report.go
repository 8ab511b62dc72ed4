package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"time"
)

// report prints figures as they come, or keeps them for one JSON object.
type report struct {
	quiet  bool
	values map[string]float64
}

// target is a bound on a figure.
type target struct {
	words string
	met   func(float64) bool
}

func under(bound float64) target {
	return target{fmt.Sprint("under ", bound), func(value float64) bool { return value < bound }}
}

func atMost(bound float64) target {
	return target{fmt.Sprint("at most ", bound), func(value float64) bool { return value <= bound }}
}

func atLeast(bound float64) target {
	return target{fmt.Sprint("at least ", bound), func(value float64) bool { return value >= bound }}
}

// add reports a figure, whose key ends with its unit.
func (r *report) add(key string, value float64, targets ...target) {
	r.values[key] = math.Round(value*1000) / 1000
	if r.quiet {
		return
	}
	line := fmt.Sprintf("%-36s %10.2f", key, value)
	for _, wanted := range targets {
		line += fmt.Sprintf("   %-6s %s", map[bool]string{true: "met", false: "MISSED"}[wanted.met(value)], wanted.words)
	}
	fmt.Println(line)
}

// addTimes reports a median and a 99th percentile. The targets are for the latter.
func (r *report) addTimes(key string, taken times, targets ...target) {
	r.add(key+"_p50_ms", taken.percentile(50))
	r.add(key+"_p99_ms", taken.percentile(99), targets...)
}

func (r *report) finish() error {
	if !r.quiet || len(r.values) == 0 {
		return nil
	}
	return json.NewEncoder(os.Stdout).Encode(r.values)
}

// times holds at least one measure.
type times []time.Duration

// percentile is by nearest rank, in milliseconds.
func (t times) percentile(p int) float64 {
	slices.Sort(t)
	return milliseconds(t[(len(t)*p+99)/100-1])
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }
