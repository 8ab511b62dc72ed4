package access

import (
	"cmp"
	"context"

	"ruche/ent"
	communityrow "ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/mailbox"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/ent/token"
	"ruche/ent/trace"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/store"
)

// Erase ends a member's sessions and tokens, and deletes their address and traces. Those that a banishment covers stay,
// under the heir's stand-in id.
func Erase(ctx context.Context, tx *store.Tx, who community.Split) error {
	db, userID := tx.DB, who.Past.DiscordID
	banished, banishedErr := banishments(db, tx.Now).Where(sanction.MemberID(who.Heir.ID)).Exist(ctx)
	elsewhere, err := db.Member.Query().Where(
		member.DiscordID(userID), member.CommunityIDNEQ(tx.Community.ID), member.HasCommunityWith(communityrow.IsVillage(true)),
	).Exist(ctx)
	if err = cmp.Or(banishedErr, err); banished && err == nil {
		err = copyTraces(ctx, tx, who)
	}
	unneeded := []core.Snowflake{core.StandIn(who.Past.ID)}
	if !elsewhere {
		unneeded = append(unneeded, userID)
	}
	return cmp.Or(err,
		forgetRevocations(ctx, tx, who.Past),
		store.Deleted(db.Trace.Delete().Where(trace.DiscordIDIn(unneeded...)).Exec(ctx)),
		store.Deleted(db.Mailbox.Delete().Where(mailbox.MemberID(who.Past.ID)).Exec(ctx)),
		store.Deleted(db.Token.Delete().Where(token.MemberID(who.Past.ID)).Exec(ctx)),
		EndSessions(ctx, tx, who.Past),
	)
}

// forgetRevocations drops the events in which other admins revoked a member's tokens, under the names that they gave them.
func forgetRevocations(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	return store.Each(ctx, tx.DB.Token.Query().Where(token.MemberID(who.ID), token.RevokedAtNotNil()), func(revoked *ent.Token) error {
		return history.Forget(ctx, tx, event.And(
			event.CommunityID(tx.Community.ID), event.KindEQ(event.KindTokenRevoked), event.TargetName(revoked.Name), event.CreatedAt(*revoked.RevokedAt),
		))
	})
}

// tracedAs lists the ids under which a member's traces are.
func tracedAs(who *ent.Member) []core.Snowflake {
	return []core.Snowflake{who.DiscordID, core.StandIn(who.ID)}
}

func copyTraces(ctx context.Context, tx *store.Tx, who community.Split) error {
	traces, err := tx.DB.Trace.Query().Where(trace.DiscordIDIn(tracedAs(who.Past)...)).Order(trace.BySeenAt()).All(ctx)
	for _, each := range traces {
		err = cmp.Or(err, keepTrace(ctx, tx.DB, core.StandIn(who.Heir.ID), each.Kind, each.Hash, each.SeenAt))
	}
	return err
}

// recognise unseals someone who signs in, so that they find their sanctions and can appeal.
func (s *Service) recognise(ctx context.Context, userID core.Snowflake) error {
	sealed, err := community.Sealed(ctx, s.store.DB, userID)
	for _, each := range sealed {
		err = cmp.Or(err, s.store.Transact(ctx, each.CommunityID, func(ctx context.Context, tx *store.Tx) error {
			_, err := community.Recognise(ctx, tx, userID)
			return err
		}))
	}
	return err
}
