package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// ModerationCase gathers the reports on one target, or holds one finding of cheating.
type ModerationCase struct{ ent.Schema }

// Mixin ties it to its community.
func (ModerationCase) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the ModerationCase.
func (ModerationCase) Fields() []ent.Field {
	return []ent.Field{
		field.Int("number"),
		enum("kind", "RESOURCE", "MESSAGE", "CHEATING"),
		field.Text("open_target").Optional().Nillable().Comment("What was reported, while the case is open: a target has one open case."),
		field.Enum("priority").GoType(core.Priority("")),
		optionalKey("resource"),
		field.Int("reported_version").Optional().Nillable(),
		field.JSON("message", &core.ReportedMessage{}).Optional(),
		field.JSON("evidence", &core.CheatEvidence{}).Optional(),
		optionalKey("author"),
		optionalKey("host"),
		field.Int("report_count").Default(0),
		field.Bool("alerted").Default(false),
		field.Bool("author_told").Default(false),
		field.Enum("verdict").GoType(core.Verdict("")).Optional().Nillable(),
		field.Bool("target_removed").Default(false),
		field.Text("reason").Optional().Nillable(),
		optionalKey("decider"),
		optionalTime("decided_at"),
		createdAt(),
	}
}

// Edges of the ModerationCase.
func (ModerationCase) Edges() []ent.Edge {
	return []ent.Edge{
		mayRefer("resource", Resource.Type),
		mayRefer("author", Member.Type),
		mayRefer("host", Member.Type),
		mayRefer("decider", Member.Type),
		edge.To("subjects", Member.Type).Comment("The author, or the suspects."),
	}
}

// Indexes of the ModerationCase.
func (ModerationCase) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "number").Unique(),
		index.Fields("community_id", "open_target").Unique(),
		index.Fields("community_id", "verdict"),
	}
}
