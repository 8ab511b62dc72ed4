package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Channel is a channel of the guild, kept so that admins can pick it by name.
type Channel struct{ ent.Schema }

// Mixin ties it to its community.
func (Channel) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Channel.
func (Channel) Fields() []ent.Field {
	return []ent.Field{
		snowflake("discord_id"),
		field.Text("name"),
		enum("kind", "TEXT", "FORUM", "CATEGORY", "OTHER"),
		field.Bool("hidden").Default(false).Comment("The bot can't view it."),
		field.JSON("readers", []core.Snowflake{}).Optional().Comment("The roles and users that view it. Null when unknown."),
	}
}

// Indexes of the Channel.
func (Channel) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "discord_id").Unique(),
	}
}
