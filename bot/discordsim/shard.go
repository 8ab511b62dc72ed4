package discordsim

import "strconv"

// shard is the [index, count] of an Identify, or nil for a bot that takes everything.
type shard []int64

func (s shard) valid() bool { return s == nil || len(s) == 2 && 0 <= s[0] && s[0] < s[1] }

// holds applies Discord's formula. What has no guild goes to shard 0.
func (s shard) holds(guildID string) bool {
	id, _ := strconv.ParseInt(guildID, 10, 64)
	return s == nil || (id>>22)%s[1] == s[0]
}

// Shard returns which of count shards gets the guild's events. It depends on the
// millisecond at which the guild was created.
func (g *Guild) Shard(count int) (index int) {
	for !(shard{int64(index), int64(count)}).holds(g.ID) {
		index++
	}
	return index
}
