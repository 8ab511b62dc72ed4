package model

import "ruche/server/community"

// Channel is a channel of the guild, with who can read it.
type Channel = community.ListedChannel
