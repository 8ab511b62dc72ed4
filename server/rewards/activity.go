package rewards

import (
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/activeday"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/figures"
	"ruche/server/store"
)

const (
	mostActiveAtOnce = 1000
	// oldestActivity lets a bot report what it gathered while the server was away.
	oldestActivity = 48 * time.Hour
)

// RecordActivity lets the bot say who wrote a message at some time. It writes only for those whose first message of
// that day it is, and returns the end of the day, until which the bot need not name them again.
func (s *Service) RecordActivity(ctx context.Context, userIDs []core.Snowflake, at time.Time) (*time.Time, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*time.Time, error) {
		if err := fault.Named("discordIDs", "Members", "Membres").AtMost(len(userIDs), mostActiveAtOnce); err != nil {
			return nil, err
		}
		if tx.Now.Sub(at) > oldestActivity {
			return nil, fault.Named("at", "Time", "Heure").Invalid("give one within the last two days.", "donne une heure des deux derniers jours.")
		}
		if at.After(tx.Now) { // the bot's clock is ahead
			at = tx.Now
		}
		members, err := tx.DB.Member.Query().Where(member.CommunityID(tx.Community.ID), member.DiscordIDIn(userIDs...)).IDs(ctx)
		if err != nil {
			return nil, err
		}
		return new(calendarOf(tx.Community).end(core.Day, at)), markActive(ctx, tx, members, at)
	})
}

// markActive makes a day active for members. It stays so, even if what they shared that day is deleted.
func markActive(ctx context.Context, tx *store.Tx, memberIDs []int, at time.Time) error {
	t := tallyOf(tx)
	day := t.calendar.key(core.Day, at)
	already, err := tx.DB.ActiveDay.Query().Where(activeday.MemberIDIn(memberIDs...), activeday.Day(day)).Select(activeday.FieldMemberID).Ints(ctx)
	if err != nil {
		return err
	}
	for _, memberID := range slices.DeleteFunc(memberIDs, func(id int) bool { return slices.Contains(already, id) }) {
		latest, err := tx.DB.ActiveDay.Query().Where(activeday.MemberID(memberID)).Order(ent.Desc(activeday.FieldDay)).Limit(1).Select(activeday.FieldDay).String(ctx)
		if ent.MaskNotFound(err) != nil {
			return err
		}
		figures.CountActive(tx, day, latest)
		active, err := tx.DB.ActiveDay.Create().SetCommunityID(tx.Community.ID).SetMemberID(memberID).SetDay(day).Save(ctx)
		if err != nil {
			return err
		}
		t.count(+1, dayMarks(active, t.calendar)...)
		t.refresh(memberID, core.ActiveStreak)
	}
	return nil
}
