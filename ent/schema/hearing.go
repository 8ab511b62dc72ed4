package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Hearing is the procedure that comes before each sanction of a village.
type Hearing struct{ ent.Schema }

// Mixin ties it to its community.
func (Hearing) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Hearing.
func (Hearing) Fields() []ent.Field {
	return []ent.Field{
		key("member"),
		optionalKey("summoner"),
		optionalKey("decider"),
		field.JSON("article", &core.Article{}).Optional(),
		enum("ground", "ORDINARY", "FRAUD", "UNLAWFUL_SPEECH"),
		field.Text("facts"),
		field.Text("defence").Optional().Nillable(),
		field.JSON("ruling", &core.Ruling{}).Optional(),
		enum("stage", "SUMMONED", "DELIBERATING", "DECIDED", "AWAITING_OWNER", "CLOSED"),
		optionalTime("deadline"),
		field.Time("due_at").Optional().Nillable().Comment("When the server next acts: the deadline, or the reminder before it."),
		field.JSON("timeline", []*core.HearingStep{}).Optional(),
		createdAt(),
	}
}

// Edges of the Hearing.
func (Hearing) Edges() []ent.Edge {
	return []ent.Edge{
		refers("member", Member.Type),
		mayRefer("summoner", Member.Type),
		mayRefer("decider", Member.Type),
	}
}

// Indexes of the Hearing.
func (Hearing) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "id"),
		index.Fields("member_id"),
		index.Fields("due_at"),
	}
}
