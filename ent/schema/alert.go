package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/index"
)

// Alert calls staff to a case, once for each category that reaches its threshold.
type Alert struct{ ent.Schema }

// Mixin ties it to its community.
func (Alert) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Alert.
func (Alert) Fields() []ent.Field {
	return []ent.Field{
		key("case"),
		optionalKey("category"),
		optionalSnowflake("channel_id"),
		optionalSnowflake("message_id"),
		createdAt(),
	}
}

// Edges of the Alert.
func (Alert) Edges() []ent.Edge {
	return []ent.Edge{
		refers("case", ModerationCase.Type),
		mayRefer("category", ReportCategory.Type),
	}
}

// Indexes of the Alert.
func (Alert) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("case_id", "category_id").Unique(),
	}
}
