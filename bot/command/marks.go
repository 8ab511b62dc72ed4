package command

import (
	"regexp"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// webAddress matches what Discord links. Bold inside it would lead elsewhere.
var webAddress = regexp.MustCompile(`(?i)https?://\S+`)

// withMarks is a member's text, safe to put in markdown, with its marked words in
// bold. One that would then outgrow limit is shortened, and has no bold.
func withMarks(parts []api.TextPart, limit int) string {
	whole := strings.Join(each(parts, func(part api.TextPart) string { return part.Text }), "")
	addresses := webAddress.FindAllStringIndex(whole, -1)

	var runs []api.TextPart
	start := 0
	for _, part := range parts {
		end := start + len(part.Text)
		part.Marked = part.Marked && !slices.ContainsFunc(addresses, func(at []int) bool { return at[0] < end && start < at[1] })
		if last := len(runs) - 1; last >= 0 && runs[last].Marked == part.Marked {
			runs[last].Text += part.Text
		} else {
			runs = append(runs, part)
		}
		start = end
	}
	marked := strings.Join(each(runs, func(run api.TextPart) string {
		if run.Marked {
			return "**" + discord.Escape(run.Text) + "**"
		}
		return discord.Escape(run.Text)
	}), "")
	if discord.Length(marked) > limit {
		return excerpt(whole, limit/2)
	}
	return marked
}
