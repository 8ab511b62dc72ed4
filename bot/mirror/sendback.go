package mirror

import (
	"context"
	"fmt"

	"ruche/bot/discord"
	"ruche/bot/render"
)

// sendBack returns a refused thread to its author, then removes it. If they
// cannot be written to, the thread is the only copy of their text, and stays.
func (m *Mirror) sendBack(ctx context.Context, s submission, files []discord.File, reason string) error {
	returned := render.ReturnedThread(s.language, s.thread, s.message.Content, reason)
	returned.Nonce = "r" + string(s.thread.ID)
	sent, err := m.discord.SendDM(ctx, s.message.Author.ID, returned)
	// One file a message: together they may outgrow a request.
	for i := 0; err == nil && i < len(files); i++ {
		_, err = m.discord.Send(ctx, sent.ChannelID, discord.Draft{Files: files[i : i+1], Nonce: fmt.Sprintf("f%d-%s", i, s.thread.ID)})
	}
	lastWord := render.RefusedThread(s.language, reason)
	switch {
	case passing(err):
		return err
	case err != nil:
		return m.close(ctx, s, lastWord)
	}
	return m.retire(ctx, s, lastWord)
}

// retire deletes a thread whose first message is safe elsewhere. One that has
// replies is closed instead, since those are not.
func (m *Mirror) retire(ctx context.Context, s submission, lastWord discord.Draft) error {
	replied, err := m.discord.HasReplies(ctx, s.thread.ID)
	switch {
	case err != nil:
		return unlessGone(err)
	case replied:
		return m.close(ctx, s, lastWord)
	}
	return unlessGone(m.discord.DeleteChannel(ctx, s.thread.ID, s.language.T("intake.audit")))
}

// close leaves a last message in a thread and locks it. The message reopens an
// archived thread, as the edit needs.
func (m *Mirror) close(ctx context.Context, s submission, lastWord discord.Draft) error {
	lastWord.Nonce = "c" + string(s.thread.ID)
	_, err := m.discord.Send(ctx, s.thread.ID, lastWord)
	if err == nil {
		_, err = m.discord.EditChannel(ctx, s.thread.ID, discord.ChannelEdit{Locked: new(true)}, s.language.T("intake.audit"))
	}
	return unlessGone(err)
}
