// Package discord is the bot's adapter to Discord, and the one package that
// imports discordgo.
//
// The pinned discordgo predates Label modals, fails on components it does not
// know, and retries and reconnects unsafely. So this package has its own small
// wire types, sends REST calls through discordgo with its retries and buckets
// turned off, and supervises the gateway connection itself.
package discord

import (
	"cmp"
	"time"

	"github.com/bwmarrin/discordgo"
)

// ID is a Discord snowflake. The empty ID means "none".
type ID string

// Time returns when the thing was created, or the zero time for a malformed ID.
func (id ID) Time() time.Time {
	created, err := discordgo.SnowflakeTimestamp(string(id))
	if err != nil {
		return time.Time{}
	}
	return created
}

// Compare orders IDs by age, oldest first.
func (id ID) Compare(other ID) int {
	return cmp.Or(cmp.Compare(len(id), len(other)), cmp.Compare(id, other))
}

// Discord's limits. Lengths are in UTF-16 units: see [Length].
const (
	MaxContent          = 2000
	MaxEmbedTitle       = 256
	MaxEmbedDescription = 4096
	MaxEmbedFieldValue  = 1024
	MaxEmbedURL         = 2048
	MaxEmbedTotal       = 6000
	MaxChannelName      = 100
	MaxCategorySize     = 50
	MessagesPerPage     = 100
	MaxTopic            = 1024
	MaxTagName          = 20
	MaxForumTags        = 20
	MaxPostTags         = 5
	MaxButtonLabel      = 80
	MaxChoices          = 25
	MaxChoiceName       = 100
	MaxModalTitle       = 45
	MaxTextInput        = 4000
	MaxFiles            = 10
	MaxFileSize         = 20 << 20
	maxAuditReason      = 512
)

// orEmpty makes a nil list encode as [], which Discord reads as "none", where
// null or absence would mean "unchanged" or be refused.
func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}
