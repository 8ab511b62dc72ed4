package store

import "fmt"

// Difference is a stored total that doesn't match the facts that it sums up.
type Difference struct {
	Community      string
	What           string
	Stored, Actual int
}

func (d Difference) String() string {
	return fmt.Sprintf("community %s: %s is %d, and should be %d", d.Community, d.What, d.Stored, d.Actual)
}

// Audit gathers the differences of one community.
type Audit struct {
	Tx          *Tx
	Repair      bool
	Differences []Difference
}

// Compare notes a difference if there is one, and reports whether to repair it.
func (a *Audit) Compare(stored, actual int, what string, args ...any) (repair bool) {
	if stored == actual {
		return false
	}
	a.Differences = append(a.Differences, Difference{a.Tx.Community.DiscordID.String(), fmt.Sprintf(what, args...), stored, actual})
	return a.Repair
}
