package core

import "time"

// BotAccount is who the bot is in a guild.
type BotAccount struct {
	DiscordID Snowflake   `json:"id"`
	RoleIDs   []Snowflake `json:"roles"`
}

// BotState is what the bot is doing in a community.
type BotState string

// The states.
const (
	BotRunning    BotState = "RUNNING"
	BotStopped    BotState = "STOPPED"
	BotRestarting BotState = "RESTARTING"
	BotOffline    BotState = "OFFLINE"
)

// BotReport is what the bot last said of itself.
type BotReport struct {
	State              BotState  `json:"state"`
	Restarts           int       `json:"restarts"`
	LatencyMs          *int      `json:"latencyMs,omitempty"`
	MissingPermissions []string  `json:"missing"`
	ReadsMessages      bool      `json:"readsMessages"`
	At                 time.Time `json:"at"`
}
