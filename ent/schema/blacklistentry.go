package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// BlacklistEntry is something that resources may not contain, or an exception to that.
type BlacklistEntry struct{ ent.Schema }

// Mixin ties it to its community.
func (BlacklistEntry) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the BlacklistEntry.
func (BlacklistEntry) Fields() []ent.Field {
	return []ent.Field{
		enum("kind", "WORD", "PHRASE", "DOMAIN", "LINK"),
		field.Text("text").Comment("As typed."),
		field.Text("folded_text"),
		field.Text("fingerprint").Comment("A hash that is the same for every spelling of the entry."),
		field.Int("link_key_version").Default(1).Comment("The version of the rules that made a link's fingerprint."),
		field.Bool("exception").Default(false),
		createdAt(),
	}
}

// Indexes of the BlacklistEntry.
func (BlacklistEntry) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "kind", "fingerprint").Unique(),
	}
}
