package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Tag is a sub-category. A merged tag stays, so that its name leads to the tag that took it over.
type Tag struct{ ent.Schema }

// Mixin ties it to its community.
func (Tag) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Tag.
func (Tag) Fields() []ent.Field {
	return []ent.Field{
		key("category"),
		field.Text("name"),
		field.Text("folded_name"),
		field.Int("resource_count").Default(0).Comment("Standing resources only."),
		optionalSnowflake("forum_tag_id"),
		field.Bool("pinned").Default(false).Comment("It has a place in the forum however little it is used."),
		field.Bool("hand_made").Default(false).Comment("Someone added it to the forum in Discord."),
		optionalKey("merged_into"),
		optionalKey("creator"),
		createdAt(),
	}
}

// Edges of the Tag.
func (Tag) Edges() []ent.Edge {
	return []ent.Edge{
		refers("category", Category.Type),
		edge.To("aliases", Tag.Type).From("merged_into").Field("merged_into_id").Unique(),
		edge.From("taggings", Tagging.Type).Ref("tag"),
		mayRefer("creator", Member.Type),
	}
}

// Indexes of the Tag.
func (Tag) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("category_id", "folded_name").Unique(),
		index.Fields("community_id", "folded_name"),
		index.Fields("creator_id"),
	}
}
