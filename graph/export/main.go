// Export writes the schema as one file, for clients.
package main

import (
	"bytes"
	"log"
	"os"

	"github.com/vektah/gqlparser/v2/formatter"

	"ruche/graph/generated"
)

func main() {
	exported := bytes.NewBufferString("# Code generated from graph/schema by `go generate ./graph`. DO NOT EDIT.\n\n")
	formatter.NewFormatter(exported, formatter.WithIndent("  ")).FormatSchema(generated.NewExecutableSchema(generated.Config{}).Schema())
	if err := os.WriteFile("../frontend-contract/schema.graphql", exported.Bytes(), 0o644); err != nil {
		log.Fatal(err)
	}
}
