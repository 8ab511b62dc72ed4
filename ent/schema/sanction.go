package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Sanction is one step of a ladder, or the outcome of a hearing, given to a member. It keeps what the step was then.
type Sanction struct{ ent.Schema }

// Mixin ties it to its community.
func (Sanction) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Sanction.
func (Sanction) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		optionalKey("ladder"),
		optionalKey("moderator"),
		optionalKey("hearing"),
		field.JSON("spaces", []int{}).Optional().Comment("Those of a limitation or an interdiction; none for all."),
		field.Int("step"),
		field.Enum("kind").GoType(core.SanctionKind("")),
		field.Int("minutes").Optional().Nillable(),
		field.Int("color"),
		field.Text("emoji"),
		enum("state", "PENDING", "APPLIED", "FAILED", "EXPIRED", "LIFTED", "DEFERRED"),
		field.Bool("counts"),
		field.Text("reason").Optional().Nillable(),
		field.Text("error").Optional().Nillable(),
		enum("notice", "PENDING", "DELIVERED", "UNDELIVERED"),
		optionalEnum("lift_cause", "STAFF", "RESET", "REPLACED", "APPEAL", "DISCORD"),
		field.Text("appeal_secret").Sensitive().Unique(),
		optionalTime("ends_at"),
		optionalTime("ended_at"),
		createdAt(),
	}
}

// Edges of the Sanction.
func (Sanction) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
		mayRefer("ladder", Ladder.Type),
		mayRefer("hearing", Hearing.Type),
		mayRefer("moderator", Member.Type),
	}
}

// Indexes of the Sanction.
func (Sanction) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "id"),
		index.Fields("member_id", "id"),
		index.Fields("state", "ends_at"),
	}
}
