package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// BotRole is a Discord role that the bot creates, gives and takes.
type BotRole struct{ ent.Schema }

// Mixin ties it to its community.
func (BotRole) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the BotRole.
func (BotRole) Fields() []ent.Field {
	return []ent.Field{
		field.Text("key").Comment("FAMILY:NAME. A member holds at most one role of a family."),
		field.Text("name"),
		field.Int("color"),
		optionalSnowflake("discord_id"),
	}
}

// Edges of the BotRole.
func (BotRole) Edges() []ent.Edge {
	return []ent.Edge{
		edge.From("holders", Member.Type).Ref("bot_roles"),
	}
}

// Indexes of the BotRole.
func (BotRole) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "key").Unique(),
		index.Fields("community_id", "color").Unique(),
	}
}
