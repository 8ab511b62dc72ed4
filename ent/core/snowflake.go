// Package core holds the small types that the database, the domain and the API share.
package core

import (
	"encoding/json"
	"errors"
	"io"
	"math"
	"strconv"
	"time"
)

// Snowflake is a Discord id. It is stored as an integer and travels as a string, because it doesn't fit a float.
type Snowflake int64

// ErrSnowflake reports something that isn't a Discord id.
var ErrSnowflake = errors.New("a Discord id is a string of up to 19 digits")

// ParseSnowflake reads a positive decimal id.
func ParseSnowflake(text string) (Snowflake, error) {
	id, err := strconv.ParseUint(text, 10, 63)
	if err != nil || id == 0 {
		return 0, ErrSnowflake
	}
	return Snowflake(id), nil
}

// StandIn is the id of an anonymous member, by their key. Discord won't reach such ids before 2084.
func StandIn(memberKey int) Snowflake { return math.MaxInt64 - Snowflake(memberKey) }

func (s Snowflake) String() string { return strconv.FormatInt(int64(s), 10) }

// CreatedAt is when Discord made the id: its high bits count milliseconds from 2015.
func (s Snowflake) CreatedAt() time.Time {
	const discordEpoch, timeShift = 1_420_070_400_000, 22
	return time.UnixMilli(discordEpoch + int64(s)>>timeShift).UTC()
}

// MarshalText makes JSON write the id as a string.
func (s Snowflake) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText is the reverse of MarshalText.
func (s *Snowflake) UnmarshalText(text []byte) (err error) {
	*s, err = ParseSnowflake(string(text))
	return err
}

// MarshalGQL writes the id as a string.
func (s Snowflake) MarshalGQL(w io.Writer) { writeString(w, s.String()) }

// UnmarshalGQL accepts only a string: a number may already have lost digits in the client.
func (s *Snowflake) UnmarshalGQL(input any) error {
	text, _ := input.(string)
	return s.UnmarshalText([]byte(text))
}

func writeString(w io.Writer, text string) {
	quoted, _ := json.Marshal(text)
	_, _ = w.Write(quoted)
}
