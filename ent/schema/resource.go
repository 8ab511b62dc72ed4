package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Resource is something that a member shared, in its present version.
type Resource struct{ ent.Schema }

// Mixin ties it to its community.
func (Resource) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Resource.
func (Resource) Fields() []ent.Field {
	return []ent.Field{
		key("category"),
		optionalKey("author"),
		optionalKey("remover"),
		field.Text("title"),
		field.Text("description"),
		field.Text("link").Optional().Nillable().Comment("As typed."),
		field.Text("link_key").Optional().Nillable().Comment("The page that it lays claim to; null unless it is standing."),
		enum("status", "ACTIVE", "OBSOLETE", "DELETED", "REMOVED"),
		field.Int("version").Default(1),
		field.Int("useful_count").Default(0),
		field.Int("useless_count").Default(0),
		field.Int("score").Default(0).Comment("The useful count less the useless count."),
		field.Int("reversed_xp").Optional().Nillable().Comment("Set while its deletion has reversed what it brought: the XP that moved."),
		field.Int("penalty_xp").Optional().Nillable().Comment("Set while its author is charged for its removal: the XP that moved."),
		field.Bool("repeat").Default(false).Comment("It was imported, or its author had shared its link before, so it made no progress."),
		field.Bool("had_withdrawal").Default(false).Comment("Spares most votes a look for an earlier one."),
		field.Bool("reported").Default(false).Comment("From its first report on, its votes are in the history."),
		optionalTime("deleted_at"),
		field.Bool("was_obsolete").Default(false).Comment("Whether it was labelled when it left the library."),
		field.Bool("erased").Default(false).Comment("Its content went with its author's data."),
		createdAt(),
		field.Time("updated_at"),
	}
}

// Edges of the Resource.
func (Resource) Edges() []ent.Edge {
	return []ent.Edge{
		refers("category", Category.Type),
		mayRefer("author", Member.Type),
		mayRefer("remover", Member.Type),
		holds("taggings", Tagging.Type),
		holds("files", File.Type),
		holds("versions", ResourceVersion.Type),
		holds("votes", Vote.Type),
		holds("posts", Post.Type),
	}
}

// Indexes of the Resource.
func (Resource) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "link_key").Unique(),
		// With these last columns, a list is counted without reading their rows.
		index.Fields("community_id", "id", "status", "category_id").StorageKey("resource_listing"),
		index.Fields("community_id", "score", "id"),
		index.Fields("category_id", "id"),
		index.Fields("author_id", "id"),
		index.Fields("author_id", "useful_count"),
	}
}

// holds is an edge whose JSON tells an empty list from one that isn't loaded, so that a stored answer stays exact.
func holds(name string, target any) ent.Edge {
	return edge.To(name, target).StructTag(`json:"` + name + `"`)
}
