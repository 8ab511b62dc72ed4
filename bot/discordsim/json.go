package discordsim

import (
	"encoding/json"
	"strings"
)

// object is a JSON object that is only ever written.
type object = map[string]any

// optional tells a field that a PATCH leaves out from one that it sets to null.
type optional[T any] struct {
	set   bool
	value T
}

func some[T any](value T) optional[T] { return optional[T]{true, value} }

func (o *optional[T]) UnmarshalJSON(data []byte) error {
	o.set = true
	return json.Unmarshal(data, &o.value)
}

// or returns the field's value, or current if it was left out.
func (o optional[T]) or(current T) T {
	if o.set {
		return o.value
	}
	return current
}

// valueOr returns what p points to, or fallback if p is nil.
func valueOr[T any](p *T, fallback T) T {
	if p == nil {
		return fallback
	}
	return *p
}

// scalar is a value that Discord takes as a string or as a number.
type scalar string

func (s *scalar) UnmarshalJSON(data []byte) error {
	if string(data) != "null" {
		*s = scalar(strings.Trim(string(data), `"`))
	}
	return nil
}

// orEmpty makes a nil list encode as [] rather than as null.
func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

// encode marshals one of the package's own types, none of which can fail to.
func encode(value any) json.RawMessage {
	data, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return data
}

// clone returns a deep copy of what value shows on the wire.
func clone[T any](value T) (copied T) {
	if err := json.Unmarshal(encode(value), &copied); err != nil {
		panic(err)
	}
	return copied
}
