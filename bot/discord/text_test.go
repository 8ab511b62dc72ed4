package discord_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/discord"
)

func TestTruncateCountsUTF16AndKeepsGraphemesWhole(t *testing.T) {
	for _, test := range []struct {
		text  string
		limit int
		want  string
	}{
		{"été", 3, "été"},
		{"étés", 3, "ét…"},
		{"🐝🐝", 4, "🐝🐝"},
		{"🐝🐝🐝", 4, "🐝…"},
		{"a👨‍👩‍👧b", 8, "a…"},
		{"e\u0301e\u0301e\u0301", 4, "e\u0301…"},
		{"abc", 1, "…"},
		{"abc", 0, ""},
	} {
		assert.Equal(t, test.want, discord.Truncate(test.text, test.limit), "%q in %d", test.text, test.limit)
	}
}

func TestEscapeLeavesOnlyText(t *testing.T) {
	for text, want := range map[string]string{
		"C++ et l'été, c'est-à-dire n°1":  "C++ et l'été, c'est-à-dire n°1",
		"**a** _b_ ~~c~~ ||d|| `e` \\":    "\\*\\*a\\*\\* \\_b\\_ \\~\\~c\\~\\~ \\|\\|d\\|\\| \\`e\\` \\\\",
		"[docs](https://evil.example)":    "\\[docs\\](https://evil.example)",
		"<@1> <@&2> <#3>":                 "\\<@1> \\<@&2> \\<#3>",
		"# big\n> quote\n -# small":       "\\# big\n\\> quote\n \\-# small",
		"see https://a.example/x_y_z~1":   "see https://a.example/x_y_z~1",
		"https://a.example/[x](https://b": "https://a.example/\\[x\\](https://b",
	} {
		assert.Equal(t, want, discord.Escape(text))
	}
}

func TestIDsOrderByAgeNotByText(t *testing.T) {
	assert.Negative(t, discord.ID("99").Compare("100"))
	assert.Equal(t, int64(1462015105796), discord.ID("175928847299117063").Time().UnixMilli())
	assert.Zero(t, discord.ID("x").Time())
}
