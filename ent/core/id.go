package core

import (
	"encoding/base64"
	"io"
	"strconv"
	"strings"
)

// ID names a row of any table. Clients see it as an opaque string.
type ID struct {
	Type string
	Key  int
}

// Node is an entity that has an ID.
type Node interface {
	NodeID() ID
}

// ParseID reads what String wrote. Any other text gives the zero ID, which names nothing.
func ParseID(text string) ID {
	plain, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil {
		return ID{}
	}
	kind, digits, _ := strings.Cut(string(plain), ":")
	key, err := strconv.Atoi(digits)
	if err != nil || strings.ContainsFunc(kind, func(r rune) bool { return r < 'A' || r > 'z' }) {
		return ID{}
	}
	return ID{Type: kind, Key: key}
}

// Of returns the row's key when the ID is of that type, and otherwise 0, which no row has.
func (id ID) Of(kind string) int {
	if id.Type != kind {
		return 0
	}
	return id.Key
}

func (id ID) String() string {
	return base64.RawURLEncoding.EncodeToString([]byte(id.Type + ":" + strconv.Itoa(id.Key)))
}

// MarshalGQL writes the opaque form.
func (id ID) MarshalGQL(w io.Writer) { writeString(w, id.String()) }

// UnmarshalGQL never fails: a malformed id is one that isn't found.
func (id *ID) UnmarshalGQL(input any) error {
	text, _ := input.(string)
	*id = ParseID(text)
	return nil
}
