package linkkey

import (
	"fmt"
	"strconv"
	"strings"
)

// In each part of a link, these characters mean one thing bare and another escaped.
const (
	pathDelimiters     = "/;"
	nameDelimiters     = "=+;"
	valueDelimiters    = "+;"
	fragmentDelimiters = "/?&=+;#!:,"
)

// respell gives each byte one spelling, bare or escaped, except that the
// delimiters stay as they were typed. The result is ASCII.
func respell(part, delimiters string) string {
	var spelled strings.Builder
	for i := 0; i < len(part); i++ {
		b, wasEscaped := part[i], startsWithEscape(part[i:])
		if wasEscaped {
			value, _ := strconv.ParseUint(part[i+1:i+3], 16, 8)
			b = byte(value)
			i += 2
		}
		bare := b > ' ' && b < 0x7f && strings.IndexByte("\"#%&<>?\\^`{|}", b) < 0
		if strings.IndexByte(delimiters, b) >= 0 {
			bare = !wasEscaped
		}
		if bare {
			spelled.WriteByte(b)
		} else {
			fmt.Fprintf(&spelled, "%%%02X", b)
		}
	}
	return spelled.String()
}

func startsWithEscape(text string) bool {
	const hex = "0123456789abcdefABCDEF"
	return len(text) >= 3 && text[0] == '%' && strings.IndexByte(hex, text[1]) >= 0 && strings.IndexByte(hex, text[2]) >= 0
}
