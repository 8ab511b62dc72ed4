package village

import (
	"cmp"
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/ent/space"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/settings"
	"ruche/server/store"
	"ruche/server/text"
	"ruche/server/village/conduct"
)

const (
	longestMessage = 4000
	// shoutingRest keeps the gentle notice gentle.
	shoutingRest = time.Hour
)

// Message is a member's message in the guild.
type Message struct {
	ChannelID, MessageID, AuthorDiscordID core.Snowflake
	// ParentID is the channel that holds a thread.
	ParentID *core.Snowflake
	Text     string
}

// Conduct is what became of a message.
type Conduct string

// The outcomes.
const (
	Fine     Conduct = "FINE"
	Contact  Conduct = "CONTACT"
	Link     Conduct = "LINK"
	Shouting Conduct = "SHOUTING"
)

// Observe lets the bot apply the rules of conduct to a message, and count a new one toward its author's admission. A
// member's ordinary message writes nothing.
func (s *Service) Observe(ctx context.Context, message Message, edited bool) (Conduct, error) {
	viewer := auth.From(ctx)
	if err := auth.Bot(viewer, s.store.Now()); err != nil || !viewer.Community.IsVillage {
		return Fine, err
	}
	message.Text = text.Cut(message.Text, longestMessage)
	verdict, link, err := s.judge(ctx, viewer.Community, message)
	if err != nil {
		return Fine, err
	}
	newcomer, err := s.store.DB.Member.Query().
		Where(member.CommunityID(viewer.Community.ID), member.DiscordID(message.AuthorDiscordID), member.Rank(core.Newcomer)).Exist(ctx)
	if err != nil || verdict == Fine && (edited || !newcomer) {
		return Fine, err
	}
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (Conduct, error) {
		author, err := community.FindOrAdd(ctx, tx, message.AuthorDiscordID, nil)
		if err != nil {
			return Fine, err
		}
		if kind, removed := map[Conduct]core.NoticeKind{Contact: core.NoticeContactRemoved, Link: core.NoticeLinkRemoved}[verdict]; removed {
			return verdict, takeDown(ctx, tx, message, author, nil, core.Notice{Kind: kind, Reason: link}, history.Values{"conduct": verdict})
		}
		if verdict == Shouting && (author.ShoutedAt == nil || tx.Now.Sub(*author.ShoutedAt) >= shoutingRest) {
			err = cmp.Or(author.Update().SetShoutedAt(tx.Now).Exec(ctx), outbox.Tell(ctx, tx, &author.ID, outbox.Subject{}, core.Notice{Kind: core.NoticeShouting}))
		}
		if err != nil || edited || !admissible(author, tx.Now) {
			return verdict, err
		}
		return verdict, countMessage(ctx, tx, author)
	})
}

// judge also returns the blacklist's entry, for a link.
func (s *Service) judge(ctx context.Context, in *ent.Community, message Message) (Conduct, *string, error) {
	where, err := SpaceOfChannel(ctx, s.store.DB, in, *cmp.Or(message.ParentID, &message.ChannelID))
	if where == nil || where.Purpose != space.PurposeHouse && where.ReadRank >= core.Moderator {
		return Fine, nil, err
	}
	on, public := func(key settings.Key) bool { return settings.Find(in, key).Value == 1 }, where.Purpose != space.PurposeHouse
	if on(settings.ConductLinks) {
		if entry, err := s.blacklist.LinkIn(ctx, in, conduct.WithoutCode(message.Text)); entry != nil || err != nil {
			return Link, entry, err
		}
	}
	switch {
	case public && on(settings.ConductContacts) && conduct.HasContact(message.Text):
		return Contact, nil, nil
	case public && on(settings.ConductShouting) && conduct.Shouts(message.Text):
		return Shouting, nil, nil
	}
	return Fine, nil, nil
}

// takeDown has a message deleted, after it is copied if it is moved, and gives its author their text back. The history
// keeps none of that text, which may be someone's phone number.
func takeDown(ctx context.Context, tx *store.Tx, message Message, author *ent.Member, to *ent.Space, notice core.Notice, details history.Values) error {
	removal, about := core.MessageRemoval{ChannelID: message.ChannelID, MessageID: message.MessageID}, outbox.Subject{}
	if to != nil {
		removal.ToChannelID, about.SpaceID = to.ChannelID, &to.ID
	}
	if message.Text != "" {
		notice.Excerpt = new(text.Cut(message.Text, longestMessage))
	}
	details["channelID"] = message.ChannelID
	return cmp.Or(
		outbox.RemoveMessage(ctx, tx, author.ID, removal),
		outbox.Tell(ctx, tx, &author.ID, about, notice),
		history.Record(ctx, tx, history.Entry{Kind: event.KindMessageModerated, Target: author, TargetName: author.Name, After: details, Reason: notice.Reason}),
	)
}

// Moderate lets staff move a message to a space or, without one, remove it, which needs a reason.
func (s *Service) Moderate(ctx context.Context, message Message, toID *core.ID, given *string) (bool, error) {
	return store.Write(ctx, s.store, Only(auth.ThroughBot(auth.Acting(core.Moderator))), func(ctx context.Context, tx *store.Tx) (bool, error) {
		author, err := community.Known(ctx, tx, message.AuthorDiscordID)
		if err != nil {
			return false, err
		}
		if toID == nil {
			reason, err := text.NeededReason(given)
			if err != nil {
				return false, err
			}
			return true, takeDown(ctx, tx, message, author, nil, core.Notice{Kind: core.NoticeMessageRemoved, Reason: reason}, history.Values{})
		}
		reason, reasonErr := text.Reason(given)
		to, err := FindSpace(ctx, tx, *toID)
		if err := cmp.Or(reasonErr, err); err != nil {
			return false, err
		}
		if to.ChannelID == nil || *to.ChannelID == message.ChannelID || to.Purpose == space.PurposeDistrict {
			return false, fault.Named("toSpaceID", "Space", "Espace").Invalid("choose another room.", "choisis une autre salle.")
		}
		return true, takeDown(ctx, tx, message, author, to, core.Notice{Kind: core.NoticeMessageMoved, Reason: reason}, history.Values{"movedTo": to.Name})
	})
}
