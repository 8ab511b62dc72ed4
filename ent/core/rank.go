package core

import (
	"fmt"
	"io"
)

// Rank says what someone may do. A higher rank may do all that a lower one may.
type Rank int16

// The ranks. Their numbers are stored.
const (
	Visitor Rank = iota
	Newcomer
	Member
	Moderator
	Admin
	Owner
)

func (r Rank) String() string {
	return [...]string{"VISITOR", "NEWCOMER", "MEMBER", "MODERATOR", "ADMIN", "OWNER"}[r]
}

// MarshalText makes JSON write the rank's name.
func (r Rank) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText reads a rank's name.
func (r *Rank) UnmarshalText(text []byte) error {
	for rank := Visitor; rank <= Owner; rank++ {
		if rank.String() == string(text) {
			*r = rank
			return nil
		}
	}
	return fmt.Errorf("%q is not a rank", text)
}

// MarshalGQL writes the rank's name.
func (r Rank) MarshalGQL(w io.Writer) { writeString(w, r.String()) }

// UnmarshalGQL reads a rank's name.
func (r *Rank) UnmarshalGQL(input any) error {
	text, _ := input.(string)
	return r.UnmarshalText([]byte(text))
}
