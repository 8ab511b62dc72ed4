package outbox

import (
	"context"
	"strings"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/store"
)

// Erase drops the notices and e-mails of a member who is being erased, but for those of a sanction that awaits them in
// the guild, and has all else that is owed done to their heir.
func Erase(ctx context.Context, tx *store.Tx, past, heir *ent.Member) error {
	mayName := action.Or(action.MemberID(past.ID), action.And(action.KindEQ(action.KindSendNotice), action.SpaceIDNotNil()))
	return store.Each(ctx, tx.DB.Action.Query().Where(action.CommunityID(tx.Community.ID), mayName), func(owed *ent.Action) error {
		theirs := *owed.MemberID == past.ID
		switch {
		case !theirs && (owed.Notice.GuestDiscordID == nil || *owed.Notice.GuestDiscordID != past.DiscordID):
			return nil
		case owed.Kind == action.KindSendEmail, owed.State == action.StateUndeliverable,
			owed.Kind == action.KindSendNotice && (owed.Notice.Kind != core.NoticeSanctioned || heir.LeftAt != nil):
			return tx.DB.Action.DeleteOne(owed).Exec(ctx)
		}
		subject, _, _ := strings.Cut(owed.Lane, ":")
		return owed.Update().SetMemberID(heir.ID).SetLane(lane(subject, heir.ID)).Exec(ctx)
	})
}

// OwesAbout reports whether Discord has yet to do something to a member, notices aside.
func OwesAbout(ctx context.Context, db *ent.Client, who *ent.Member) (bool, error) {
	return db.Action.Query().Where(
		action.CommunityID(who.CommunityID), action.MemberID(who.ID), action.KindNotIn(action.KindSendNotice, action.KindSendEmail),
		action.Or(open(), action.KindEQ(action.KindSyncSanction)),
	).Exist(ctx)
}

// isAnonymous tells a member to whom Discord can do nothing, since their id is nobody's.
func isAnonymous(ctx context.Context, tx *store.Tx, memberID int) (bool, error) {
	return tx.DB.Member.Query().Where(member.ID(memberID), member.Anonymous(true)).Exist(ctx)
}
