package fault

import "encoding/json"

// Stored returns the phrase as a column of text keeps it: bare when both languages agree, and otherwise as JSON.
func (t Text) Stored() string {
	if FromStored(t.EN) == t {
		return t.EN
	}
	both, _ := json.Marshal(t) // two strings can't fail
	return string(both)
}

// FromStored is the inverse of Text.Stored. A text that was kept in one language reads the same in both.
func FromStored(stored string) Text {
	var both Text
	if err := json.Unmarshal([]byte(stored), &both); err != nil || both.EN == "" || both.FR == "" {
		return Text{EN: stored, FR: stored}
	}
	return both
}
