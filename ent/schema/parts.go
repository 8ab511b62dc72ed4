// Package schema describes the tables, one entity a file. A change here needs a new migration for each database.
package schema

import (
	"strings"

	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
	"entgo.io/ent/schema/mixin"

	"ruche/ent/core"
)

// InCommunity ties a row to its community. Every query on such a table names the community.
type InCommunity struct{ mixin.Schema }

// Fields of the mixin.
func (InCommunity) Fields() []ent.Field {
	return []ent.Field{field.Int("community_id").Immutable()}
}

// Edges of the mixin.
func (InCommunity) Edges() []ent.Edge {
	return []ent.Edge{edge.To("community", Community.Type).Field("community_id").Unique().Required().Immutable()}
}

// createdAt has no default: time comes from the transaction's clock.
func createdAt() ent.Field { return field.Time("created_at").Immutable() }

func optionalTime(name string) ent.Field { return field.Time(name).Optional().Nillable() }

func snowflake(name string) ent.Field { return field.Int64(name).GoType(core.Snowflake(0)) }

func optionalSnowflake(name string) ent.Field {
	return field.Int64(name).GoType(core.Snowflake(0)).Optional().Nillable()
}

func rank(name string) ent.Field { return field.Int16(name).GoType(core.Rank(0)) }

// enum stores the values as the API spells them, and names their constants in Go's style.
func enum(name string, values ...string) ent.Field {
	return field.Enum(name).NamedValues(constants(values)...)
}

func optionalEnum(name string, values ...string) ent.Field {
	return field.Enum(name).NamedValues(constants(values)...).Optional().Nillable()
}

func constants(values []string) (named []string) {
	for _, stored := range values {
		var constant strings.Builder
		for word := range strings.SplitSeq(stored, "_") {
			if word != "XP" {
				word = word[:1] + strings.ToLower(word[1:])
			}
			constant.WriteString(word)
		}
		named = append(named, constant.String(), stored)
	}
	return named
}

func key(name string) ent.Field { return field.Int(name + "_id") }

func optionalKey(name string) ent.Field { return field.Int(name + "_id").Optional().Nillable() }

// refers is the foreign key behind key(name).
func refers(name string, target any) ent.Edge {
	return edge.To(name, target).Field(name + "_id").Unique().Required()
}

// mayRefer is the foreign key behind optionalKey(name).
func mayRefer(name string, target any) ent.Edge {
	return edge.To(name, target).Field(name + "_id").Unique()
}

// ofResource is the reverse of one of the resource's own edges.
func ofResource(reverse string) ent.Edge {
	return edge.From("resource", Resource.Type).Ref(reverse).Field("resource_id").Unique().Required()
}
