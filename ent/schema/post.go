package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Post is a forum post that shows, or once showed, a resource.
type Post struct{ ent.Schema }

// Mixin ties it to its community.
func (Post) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Post.
func (Post) Fields() []ent.Field {
	return []ent.Field{
		key("resource"),
		snowflake("thread_id"),
		snowflake("forum_id"),
		field.Bool("current"),
		field.Bool("restorable").Default(false).Comment("It was current when its resource left the library."),
		field.Bool("discarded").Default(false).Comment("Staff asked for it to be deleted with its replies."),
		field.Bool("hand_made").Default(false).Comment("The member's own thread, from which the resource was shared."),
	}
}

// Edges of the Post.
func (Post) Edges() []ent.Edge {
	return []ent.Edge{
		ofResource("posts"),
	}
}

// Indexes of the Post.
func (Post) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "thread_id").Unique(),
		index.Fields("resource_id"),
	}
}
