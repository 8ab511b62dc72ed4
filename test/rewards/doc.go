// Package rewards tests quests, badges, levels and seasons through the API, with an injected clock. Its expected
// values are written out by hand, and never read from the server's catalogue.
package rewards
