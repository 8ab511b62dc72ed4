package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"

	"ruche/ent/core"
)

// Report is one member's report on a resource or a message.
type Report struct{ ent.Schema }

// Fields of the Report.
func (Report) Fields() []ent.Field {
	return []ent.Field{
		key("case"),
		key("reporter"),
		key("category"),
		field.Text("target").Comment("What was reported: a member reports it once, whatever the case."),
		field.Text("comment").Optional().Nillable(),
		field.Text("message_text").Optional().Nillable(),
		field.Enum("outcome").GoType(core.Verdict("")).Optional().Nillable(),
		field.Int("verdict_order").Default(0).Comment("Counts the reporter's decided reports, from 1."),
		field.Bool("credited").Default(false).Comment("Upheld by someone else, so it counts toward goals."),
		field.Bool("high_priority").Default(false).Comment("What its category was at the verdict."),
		createdAt(),
	}
}

// Edges of the Report.
func (Report) Edges() []ent.Edge {
	return []ent.Edge{
		refers("case", ModerationCase.Type),
		refers("reporter", Member.Type),
		refers("category", ReportCategory.Type),
	}
}

// Indexes of the Report.
func (Report) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("reporter_id", "target").Unique(),
		index.Fields("case_id", "category_id"),
	}
}
