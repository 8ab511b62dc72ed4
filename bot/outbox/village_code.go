package outbox

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

const (
	// codeMark starts the footer of each message of the code, in any language.
	codeMark = "📜 "
	// codeSearchPages is how far back the code is looked for, in a reception that it didn't open.
	codeSearchPages = 50
)

// syncCode edits the code where it stands. When it needs more messages it is
// posted anew, so that its parts stay together.
func (j *job) syncCode(ctx context.Context, village api.PostedVillage) error {
	reception, err := j.reception(ctx, village)
	if err != nil || reception == "" {
		return err
	}
	posted, err := j.findCode(ctx, reception)
	if err != nil {
		return err
	}
	drafts := codeDrafts(j.language(), village)
	kept := len(drafts)
	if len(posted) < kept {
		kept = 0
	}
	for _, surplus := range posted[kept:] {
		if err := j.Discord.DeleteMessage(ctx, reception, surplus.ID, j.villageReason()); err != nil && discord.KindOf(err) != discord.Gone {
			return err
		}
	}
	for i, draft := range drafts {
		switch {
		case kept == 0:
			_, err = j.Discord.Send(ctx, reception, draft)
		case !showsPart(posted[i], draft):
			_, err = j.Discord.EditMessage(ctx, reception, posted[i].ID, draft)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// reception returns the reception's channel, once it is up to date.
func (j *job) reception(ctx context.Context, village api.PostedVillage) (discord.ID, error) {
	for _, listed := range village.Spaces {
		if listed.Purpose == api.SpacePurposeReception {
			if err := j.syncSpaces(ctx, listed.Id); err != nil {
				return "", err
			}
			space, err := j.findSpace(ctx, listed.Id)
			return optionalID(space.ChannelID), err
		}
	}
	return "", nil
}

// findCode returns the messages of the code, oldest first. They are at the start
// of the reception, unless it was adopted or the code has grown.
func (j *job) findCode(ctx context.Context, reception discord.ID) ([]discord.Message, error) {
	self, err := j.Discord.Self(ctx)
	if err != nil {
		return nil, err
	}
	var parts []discord.Message
	// collect reports whether the parts now run from the first to the one with the button.
	collect := func(page []discord.Message) bool {
		for _, message := range page {
			if message.Author.ID == self.ID && len(message.Embeds) == 1 && strings.HasPrefix(message.Embeds[0].Footer.Text, codeMark) {
				parts = append(parts, message)
			}
		}
		slices.SortFunc(parts, func(a, b discord.Message) int { return a.ID.Compare(b.ID) })
		parts = slices.CompactFunc(parts, func(a, b discord.Message) bool { return a.ID == b.ID })
		return len(parts) > 0 && parts[0].Embeds[0].Title != "" && len(parts[len(parts)-1].Components) > 0
	}
	page, err := j.Discord.FirstMessages(ctx, reception)
	if err != nil || collect(page) || len(page) < discord.MessagesPerPage {
		return parts, err
	}
	page, err = j.Discord.LatestMessages(ctx, reception)
	for read := 1; err == nil && !collect(page) && len(page) == discord.MessagesPerPage && read < codeSearchPages; read++ {
		page, err = j.Discord.MessagesBefore(ctx, reception, page[len(page)-1].ID)
	}
	return parts, err
}

// codeDrafts lays the code out, with no article cut in two.
func codeDrafts(language locale.Language, village api.PostedVillage) []discord.Draft {
	var blocks []string
	for _, article := range village.Articles {
		title := discord.Escape(strings.Join(strings.Fields(article.Title), " "))
		blocks = append(blocks, language.T("space.code.article", "Number", article.Number, "Title", title)+"\n"+discord.Escape(strings.TrimSpace(article.Text)))
	}
	closing := language.T("space.code.form", "URL", village.ContactURL)
	if village.Contact != "" {
		closing = language.T("space.code.contact", "Contact", discord.Escape(village.Contact)) + "\n" + closing
	}
	var pages []string
	for _, block := range append(blocks, closing) {
		if last := len(pages) - 1; last >= 0 && discord.Length(pages[last]+"\n\n"+block) <= discord.MaxEmbedDescription {
			pages[last] += "\n\n" + block
		} else {
			pages = append(pages, discord.Truncate(block, discord.MaxEmbedDescription))
		}
	}
	drafts := make([]discord.Draft, len(pages))
	for i, page := range pages {
		drafts[i].Embeds = []discord.Embed{{Description: page, Footer: discord.EmbedFooter{Text: fmt.Sprintf("%s%d/%d", codeMark, i+1, len(pages))}}}
	}
	drafts[0].Embeds[0].Title = language.T("space.code.title")
	accept := discord.Button(discord.ButtonSuccess, "village/accept", language.T("space.code.accept"))
	drafts[len(drafts)-1].Components = []discord.Component{discord.Row(accept)}
	return drafts
}

func showsPart(message discord.Message, draft discord.Draft) bool {
	shown, wanted := message.Embeds[0], draft.Embeds[0]
	return shown.Title == wanted.Title && shown.Description == wanted.Description && shown.Footer == wanted.Footer &&
		len(message.Components) == len(draft.Components)
}
