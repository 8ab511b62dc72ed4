package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Member is someone who is, or was, in the guild.
type Member struct{ ent.Schema }

// Mixin ties it to its community.
func (Member) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Member.
func (Member) Fields() []ent.Field {
	return []ent.Field{
		snowflake("discord_id"),
		field.Text("name"),
		field.Text("folded_name").Default(""),
		field.JSON("roles", []core.Snowflake{}).Optional(),
		rank("rank"),
		field.Enum("locale").GoType(core.Locale("")).Optional().Nillable(),
		field.Int("xp").Default(0).Comment("The sum of the member's ledger."),
		field.Int("level").Default(0),
		field.Int("invested_xp").Default(0).Comment("The sum of the member's investments."),
		field.Int("level_offered").Default(0).Comment("The last level that they were told they could afford."),
		field.Bool("mute_rewards").Default(false),
		field.Bool("off_leaderboard").Default(false),
		field.Bool("auto_level_up").Optional().Nillable(),
		optionalTime("timed_out_until"),
		field.Time("barred_until").Optional().Nillable().Comment("The latest end of their sanctions in force."),
		field.Bool("jailed").Default(false),
		field.JSON("saved_roles", []core.Snowflake{}).Optional().Comment("What jail took."),
		field.JSON("saved_overwrites", []*core.Overwrite{}).Optional().Comment("What the ban role or jail replaced."),
		optionalTime("code_accepted_at"),
		field.Int("newcomer_messages").Default(0),
		optionalTime("shouted_at"),
		optionalTime("joined_at"),
		optionalTime("left_at"),
		field.Time("erase_at").Optional().Nillable().Comment("Set while an erasure waits: when it happens at the latest."),
		field.Bool("erase_resources").Default(false),
		field.Time("erased_at").Optional().Nillable().Comment("Set on the row that an erasure left them."),
		field.Bool("anonymous").Default(false).Comment("The name and the Discord id are nobody's."),
		field.Bytes("fingerprint").Optional().Sensitive().Comment("The keyed hash by which an anonymous row is known again."),
		createdAt(),
	}
}

// Edges of the Member.
func (Member) Edges() []ent.Edge {
	return []ent.Edge{
		edge.From("cases", ModerationCase.Type).Ref("subjects"),
		edge.To("bot_roles", BotRole.Type),
	}
}

// Indexes of the Member.
func (Member) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "discord_id").Unique(),
		index.Fields("community_id", "rank"),
		index.Fields("discord_id"),
		index.Fields("fingerprint"),
		index.Fields("erase_at"),
		index.Fields("erased_at"),
		index.Fields("community_id", "off_leaderboard"),
	}
}
