package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Community is one Discord guild. On PostgreSQL its row is also the lock that its writers take.
type Community struct{ ent.Schema }

// Fields of the Community.
func (Community) Fields() []ent.Field {
	return []ent.Field{
		snowflake("discord_id"),
		field.Text("name"),
		snowflake("owner_discord_id"),
		field.Text("time_zone").Default("Europe/Paris"),
		field.Enum("locale").GoType(core.Locale("")).Default(string(core.French)),
		optionalSnowflake("log_channel_id"),
		optionalSnowflake("alert_channel_id"),
		optionalSnowflake("jail_channel_id"),
		field.JSON("bot_account", &core.BotAccount{}).Optional(),
		field.JSON("bot_report", &core.BotReport{}).Optional(),
		field.Bool("is_village").Default(false),
		field.Bool("bot_stopped").Default(false),
		field.Int("bot_restarts").Default(0).Comment("How many have been asked for."),
		field.JSON("settings", map[string]int{}).Optional().Comment("Only the settings that admins have changed."),
		field.Int("blacklist_revision").Default(0).Comment("Tells each server when to rebuild its filter."),
		field.Text("goals_stamp").Default("").Comment("Tells each server when to read the goals again."),
		field.Text("season").Default("").Comment("The earliest season that hasn't been closed."),
		createdAt(),
	}
}

// Indexes of the Community.
func (Community) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("discord_id").Unique(),
	}
}
