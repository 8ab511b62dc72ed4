package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Role is a Discord role, and the rank that it gives.
type Role struct{ ent.Schema }

// Mixin ties it to its community.
func (Role) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Role.
func (Role) Fields() []ent.Field {
	return []ent.Field{
		snowflake("discord_id"),
		field.Text("name").Default(""),
		field.Bool("administrator").Default(false),
		field.Bool("managed").Default(false),
		field.Int("position").Optional().Nillable(),
		field.JSON("powers", []core.DiscordPower{}).Optional().Comment("Null while unknown."),
		field.Bool("may_sanction").Default(false),
		field.Int16("rank").GoType(core.Rank(0)).Optional().Nillable(),
	}
}

// Indexes of the Role.
func (Role) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "discord_id").Unique(),
	}
}
