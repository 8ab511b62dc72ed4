package moderation

import (
	"context"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/library"
	"ruche/server/rewards"
	"ruche/server/store"
)

// settleSuspects voids the votes of confirmed cheating, and charges the suspects who aren't spared. Whoever loses XP
// by it is told all that they lose. Suspects never hear of a case that is dismissed.
func settleSuspects(ctx context.Context, tx *store.Tx, decided *ent.ModerationCase, spared []core.Snowflake) error {
	if *decided.Verdict != core.Upheld {
		return nil
	}
	for _, act := range decided.Evidence.Acts {
		if err := library.VoidVote(ctx, tx, act.ResourceID, act.VoterID, decided.Reason); err != nil {
			return err
		}
	}
	voided := rewards.Moved(tx)
	suspects, err := decided.QuerySubjects().Order(member.ByID()).All(ctx)
	if err != nil {
		return err
	}
	for _, suspect := range suspects {
		if slices.Contains(spared, suspect.DiscordID) {
			err = decided.Update().RemoveSubjects(suspect).Exec(ctx) // so it stays out of their record
		} else {
			err = chargeCheat(ctx, tx, suspect, decided, voided[suspect.ID])
			delete(voided, suspect.ID)
		}
		if err != nil {
			return err
		}
	}
	// The others aren't blamed, so they don't get the reason.
	for _, author := range slices.Sorted(maps.Keys(voided)) {
		if xp := voided[author]; xp < 0 {
			if err := tell(ctx, tx, &author, decided, core.Notice{Kind: core.NoticeXPAdjusted, XP: xp, VoidedXP: xp}); err != nil {
				return err
			}
		}
	}
	return nil
}

func chargeCheat(ctx context.Context, tx *store.Tx, suspect *ent.Member, decided *ent.ModerationCase, voidedXP int) error {
	penalty, err := rewards.Cheated(ctx, tx, suspect.ID, decided)
	if err != nil {
		return err
	}
	return tell(ctx, tx, &suspect.ID, decided, core.Notice{Kind: core.NoticeCheatingConfirmed, Reason: decided.Reason, XP: penalty + voidedXP, VoidedXP: voidedXP})
}
