package outbox

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"ruche/bot/discord"
)

// removeMessage handles REMOVE_MESSAGE.
func (j *job) removeMessage(ctx context.Context) error {
	removal := j.action.Removal
	channel, id := discord.ID(removal.ChannelID), discord.ID(removal.MessageID)
	var message discord.Message
	err := j.checkOwnChannel(ctx, channel)
	if err == nil && removal.ToChannelID != nil {
		if message, err = j.Discord.Message(ctx, channel, id); err == nil {
			if err := j.copyMessage(ctx, message, discord.ID(*removal.ToChannelID)); err != nil {
				return err
			}
		}
	}
	if err == nil {
		err = j.Discord.DeleteMessage(ctx, channel, id, j.language().T("space.audit.removal"))
	}
	if discord.KindOf(err) == discord.Gone {
		return nil
	}
	return err
}

// copyMessage fails unless all of the message is safe in the other channel.
func (j *job) copyMessage(ctx context.Context, message discord.Message, to discord.ID) error {
	if message.Content == "" && len(message.Attachments) == 0 {
		return j.blocked(nil, "space.obstacle.unreadable")
	}
	err := j.checkOwnChannel(ctx, to)
	if discord.KindOf(err) == discord.Gone {
		return j.blocked(err, "outbox.foreign_channel")
	}
	if err != nil {
		return err
	}
	author, _, err := j.liveMember(ctx, message.Author.ID)
	if err != nil {
		return err
	}
	author.User = message.Author
	drafts := j.movedText(message, author.Name())
	// One file a message: together they may outgrow a request.
	for _, attachment := range message.Attachments {
		file, err := j.Discord.Download(ctx, attachment, discord.MaxFileSize)
		if discord.KindOf(err) == discord.Retry {
			return err
		}
		if err != nil {
			return j.blocked(err, "space.obstacle.file", "Name", attachment.Filename)
		}
		if last := len(drafts) - 1; drafts[last].Files == nil {
			drafts[last].Files = []discord.File{file}
		} else {
			drafts = append(drafts, discord.Draft{Files: []discord.File{file}})
		}
	}
	for i, draft := range drafts {
		draft.Nonce = j.nonce(strconv.Itoa(i))
		sent, err := j.Discord.Send(ctx, to, draft)
		if err == nil {
			err = j.linkMessage(ctx, to, sent.ID)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// movedText cuts a text so that each piece fits an embed once it is escaped.
func (j *job) movedText(message discord.Message, author string) []discord.Draft {
	var drafts []discord.Draft
	// The space gives a message that is only files its one piece.
	for piece := range slices.Chunk([]rune(cmp.Or(message.Content, " ")), discord.MaxEmbedDescription/2) {
		drafts = append(drafts, discord.Draft{Embeds: []discord.Embed{{
			Author: discord.EmbedAuthor{Name: author}, Description: strings.TrimSpace(discord.Escape(string(piece))), Timestamp: message.Timestamp,
		}}})
	}
	drafts[0].Content = j.language().T("space.moved", "Author", discord.MentionUser(message.Author.ID), "Channel", discord.MentionChannel(message.ChannelID))
	return drafts
}
