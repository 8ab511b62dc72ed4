// Generator writes the ent package from the schema. It runs in the ent folder.
package main

import (
	"log"

	"entgo.io/ent/entc"
	"entgo.io/ent/entc/gen"
)

func main() {
	gen.AddAcronym("XP")
	config := &gen.Config{Features: []gen.Feature{gen.FeatureLock, gen.FeatureExecQuery, gen.FeatureModifier}}
	if err := entc.Generate("./schema", config); err != nil {
		log.Fatal(err)
	}
}
