package text

import (
	"cmp"

	"ruche/server/fault"
)

// CutBoth is Cut for a text in both languages. One that is missing is replaced by the other.
func CutBoth(text fault.Text, limit int) fault.Text {
	english, french := Cut(text.EN, limit), Cut(text.FR, limit)
	return fault.Text{EN: cmp.Or(english, french), FR: cmp.Or(french, english)}
}
