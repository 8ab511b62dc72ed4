package api

import "strconv"

// firstStandIn is below every stand-in, and above the ids that Discord gives before 2084.
const firstStandIn = 9223372036000000000

// Anonymous reports whether a Discord id is the stand-in of someone whose data was erased,
// which Discord knows nothing of. It reads the id, because an event or a reported message
// comes with no member whose `anonymous` field would tell.
func Anonymous(discordID string) bool {
	id, err := strconv.ParseInt(discordID, 10, 64)
	return err == nil && id >= firstStandIn
}
