// Package ent is the data model. All but a few small files are generated from the schema folder.
package ent

//go:generate go run ./generator
