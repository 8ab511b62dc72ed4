package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/index"
)

// Space is a channel of a village. A house, or a space that was given up, is one that only staff read.
type Space struct{ ent.Schema }

// Mixin ties it to its community.
func (Space) Mixin() []ent.Mixin { return []ent.Mixin{InCommunity{}} }

// Fields of the Space.
func (Space) Fields() []ent.Field {
	return []ent.Field{
		field.Text("name"),
		field.Text("folded_name"),
		enum("district", "SQUARE", "CENTRE", "STREETS"),
		enum("purpose", "DISTRICT", "RECEPTION", "WATCHTOWER", "CHANCELLERY", "ROOM", "HOUSE"),
		rank("read_rank"),
		rank("write_rank"),
		optionalSnowflake("channel_id"),
		optionalKey("host"),
		field.Bool("closed").Default(false),
		field.Bool("renaming").Default(false).Comment("Its channel has yet to take its name. Otherwise it takes its channel's."),
	}
}

// Edges of the Space.
func (Space) Edges() []ent.Edge {
	return []ent.Edge{
		mayRefer("host", Member.Type),
	}
}

// Indexes of the Space.
func (Space) Indexes() []ent.Index {
	return []ent.Index{
		index.Fields("community_id", "channel_id").Unique(),
		index.Fields("host_id"),
	}
}
