// Package api tests the server from outside, through its API, on SQLite and on PostgreSQL. No bot takes part.
package api
