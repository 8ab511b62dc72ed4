package outbox

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/predicate"
	"ruche/ent/sentmessage"
	"ruche/server/auth"
	"ruche/server/store"
)

// LinkMessage lets the bot record a message that it sent in the guild for an action, so that an erasure reaches it.
// Repeating it is harmless.
func (s *Service) LinkMessage(ctx context.Context, actionID core.ID, channelID, messageID core.Snowflake) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		known, knownErr := sentOf(tx).Where(sentmessage.MessageID(messageID)).Exist(ctx)
		cause, err := ent.Maybe(tx.DB.Action.Query().Where(action.CommunityID(tx.Community.ID), action.ID(actionID.Of(ent.TypeAction))).Only(ctx))
		if err := cmp.Or(knownErr, err); err != nil || known {
			return known, err
		}
		if cause == nil { // an erasure took it while the message was on its way
			return false, removeSent(ctx, tx, &ent.SentMessage{ChannelID: channelID, MessageID: messageID})
		}
		create := tx.DB.SentMessage.Create().SetCommunityID(tx.Community.ID).SetChannelID(channelID).SetMessageID(messageID).
			SetNillableEventID(cause.EventID).SetNillableHearingID(cause.HearingID).SetNillableMotionID(cause.MotionID).SetNillableMemberID(cause.MemberID)
		if cause.Notice != nil {
			create.SetNotice(&core.Notice{Kind: cause.Notice.Kind})
		}
		linked, err := create.Save(ctx)
		if err != nil {
			return false, err
		}
		return true, editIfOvertaken(ctx, tx, linked, cause)
	})
}

// editIfOvertaken is for a message that the bot may have worded before the latest erasure, and sent after it.
func editIfOvertaken(ctx context.Context, tx *store.Tx, linked *ent.SentMessage, cause *ent.Action) error {
	erasure, err := ent.Maybe(tx.DB.Event.Query().Where(event.CommunityID(tx.Community.ID), event.KindEQ(event.KindMemberErased)).
		Order(ent.Desc(event.FieldID)).First(ctx))
	if erasure == nil || !erasure.CreatedAt.After(cause.CreatedAt) || linked.MemberID != nil {
		return err
	}
	return EditMessages(ctx, tx, sentmessage.ID(linked.ID))
}

func sentOf(tx *store.Tx) *ent.SentMessageQuery {
	return tx.DB.SentMessage.Query().Where(sentmessage.CommunityID(tx.Community.ID))
}

// EditMessages asks for some of the bot's messages to show their subject as it will be once the transaction is over.
func EditMessages(ctx context.Context, tx *store.Tx, which predicate.SentMessage) error {
	return store.Each(ctx, sentOf(tx).Where(which), func(shown *ent.SentMessage) error {
		// One lane, since Discord takes only a few edits of a channel at a time.
		create := draft(tx, action.KindEditMessage, lane("edits", tx.Community.ID)).
			SetEdit(&core.MessageEdit{ChannelID: shown.ChannelID, MessageID: shown.MessageID}).
			SetNillableEventID(shown.EventID).SetNillableHearingID(shown.HearingID).SetNillableMotionID(shown.MotionID)
		if shown.Notice != nil {
			create.SetNotice(shown.Notice)
		}
		return add(ctx, tx, create)
	})
}

// EditLogEntries is EditMessages for what the log channel shows of some events.
func EditLogEntries(ctx context.Context, tx *store.Tx, which predicate.Event) error {
	return EditMessages(ctx, tx, sentmessage.HasEventWith(which))
}

// EraseMessages asks for the copies of a member's messages to be deleted, and the log's entries whose event is gone. It
// comes after whatever else of an erasure deletes events.
func EraseMessages(ctx context.Context, tx *store.Tx, of *ent.Member) error {
	orphan := sentmessage.And(sentmessage.EventIDIsNil(), sentmessage.HearingIDIsNil(), sentmessage.MotionIDIsNil(), sentmessage.MemberIDIsNil())
	doomed := sentmessage.Or(sentmessage.MemberID(of.ID), orphan)
	return cmp.Or(
		store.Each(ctx, sentOf(tx).Where(doomed), func(shown *ent.SentMessage) error { return removeSent(ctx, tx, shown) }),
		store.Deleted(tx.DB.SentMessage.Delete().Where(sentmessage.CommunityID(tx.Community.ID), doomed).Exec(ctx)),
	)
}

func removeSent(ctx context.Context, tx *store.Tx, shown *ent.SentMessage) error {
	return add(ctx, tx, draft(tx, action.KindRemoveMessage, lane("edits", tx.Community.ID)).
		SetRemoval(&core.MessageRemoval{ChannelID: shown.ChannelID, MessageID: shown.MessageID}))
}
