package village

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/guest"
	"ruche/ent/sanction"
	"ruche/ent/space"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// eraseHouses closes a member's houses, and replaces their names, which are often the host's, wherever those were copied.
func eraseHouses(ctx context.Context, tx *store.Tx, host *ent.Member) error {
	blank := fault.Text{EN: "Closed house", FR: "Maison fermée"}.In(tx.Community.Locale)
	return store.Each(ctx, tx.DB.Space.Query().Where(space.HostID(host.ID)), func(house *ent.Space) error {
		names, namesErr := tx.DB.Event.Query().Where(history.About(house)).Select(event.FieldTargetName).Strings(ctx)
		listed, err := listedChannel(ctx, tx, house.ChannelID)
		if listed != nil {
			names, err = append(names, listed.Name), tx.DB.Channel.DeleteOne(listed).Exec(ctx)
		}
		err = cmp.Or(namesErr, err)
		for _, name := range slices.Compact(slices.Sorted(slices.Values(append(names, house.Name)))) {
			err = cmp.Or(err, eraseFromMoves(ctx, tx, name, blank), eraseFromErrors(ctx, tx, name), eraseFromEmails(ctx, tx, name, blank))
		}
		return cmp.Or(err,
			house.Update().SetName(blank).SetFoldedName(text.Fold(blank)).SetRenaming(true).
				SetClosed(true).SetReadRank(core.Moderator).SetWriteRank(core.Moderator).Exec(ctx),
			store.Deleted(tx.DB.Guest.Delete().Where(guest.SpaceID(house.ID)).Exec(ctx)),
			history.Forget(ctx, tx, history.About(house)),
			outbox.SyncSpace(ctx, tx, house.ID),
		)
	})
}

// eraseFromMoves rewrites the history of the messages that staff moved to a house.
func eraseFromMoves(ctx context.Context, tx *store.Tx, name, blank string) error {
	return history.Rewrite(ctx, tx, event.KindMessageModerated, func(_ *ent.Event, values history.Values) bool {
		moved := values["movedTo"] == name
		if moved {
			values["movedTo"] = blank
		}
		return moved
	})
}

// eraseFromErrors drops what the bot said of a channel that it couldn't change.
func eraseFromErrors(ctx context.Context, tx *store.Tx, name string) error {
	ours, quoted := tx.Community.ID, "#"+name
	return cmp.Or(
		history.Forget(ctx, tx, event.And(event.CommunityID(ours), event.KindIn(event.KindBotError, event.KindSanctionFailed), event.ReasonContains(quoted))),
		tx.DB.Action.Update().Where(action.CommunityID(ours), action.ErrorContains(quoted)).ClearError().Exec(ctx),
		tx.DB.Sanction.Update().Where(sanction.CommunityID(ours), sanction.ErrorContains(quoted)).ClearError().Exec(ctx),
	)
}

// eraseFromEmails is for a decision that has yet to be sent, and lists its spaces in brackets.
func eraseFromEmails(ctx context.Context, tx *store.Tx, name, blank string) error {
	listed := strings.NewReplacer("("+name+")", "("+blank+")", "("+name+",", "("+blank+",", ", "+name+",", ", "+blank+",", ", "+name+")", ", "+blank+")")
	return store.Each(ctx, tx.DB.Action.Query().Where(action.CommunityID(tx.Community.ID), action.KindEQ(action.KindSendEmail)), func(owed *ent.Action) error {
		body := listed.Replace(owed.Email.Body)
		if body == owed.Email.Body {
			return nil
		}
		owed.Email.Body = body
		return owed.Update().SetEmail(owed.Email).Exec(ctx)
	})
}
