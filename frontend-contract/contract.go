// Package contract holds what a client of the API needs: the schema, ready-made operations and the error codes.
package contract

import "embed"

// Files holds schema.graphql, errors.json and the folder operations.
//
//go:embed schema.graphql errors.json operations
var Files embed.FS
