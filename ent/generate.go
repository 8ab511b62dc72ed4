// Package ent is the data model. Apart from this file, node.go and maybe.go, it is generated from the schema folder.
package ent

//go:generate go run ./generator
