package rewards

import (
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/suggestion"
	"ruche/ent/vote"
)

// mark is what a fact adds to a member's measure, in each period that holds its time. The functions below are the one
// definition of the measures that add up: a verb counts the marks after its change less those before, and an audit
// counts the marks of every fact.
type mark struct {
	member  int
	measure core.Measure
	at      time.Time
	amount  int
}

func resourceMarks(r *ent.Resource) (marks []mark) {
	if !r.Stands() || r.AuthorID == nil || r.Repeat {
		return nil
	}
	marks = append(marks, mark{*r.AuthorID, core.Shares, r.CreatedAt, 1})
	if r.UsefulCount > 0 && r.UselessCount == 0 {
		marks = append(marks, mark{*r.AuthorID, core.CleanResources, r.CreatedAt, 1})
	}
	return marks
}

func voteMarks(cast *ent.Vote, on *ent.Resource) (marks []mark) {
	switch useful := cast.Choice == vote.ChoiceUseful; {
	case cast.Voided:
	case useful && on.Stands():
		marks = append(marks, mark{cast.VoterID, core.UsefulVotesGiven, cast.CastAt, 1})
		if on.AuthorID != nil {
			marks = append(marks, mark{*on.AuthorID, core.UsefulVotesReceived, cast.CastAt, 1})
		}
	case !useful && removedByStaff(on) && (on.RemoverID == nil || *on.RemoverID != cast.VoterID):
		marks = append(marks, mark{cast.VoterID, core.UselessVotesOnRemoved, cast.CastAt, 1})
	}
	return marks
}

func removedByStaff(r *ent.Resource) bool { return r.PenaltyXP != nil }

func reportMarks(filed *ent.Report) (marks []mark) {
	if filed.Credited {
		marks = append(marks, mark{filed.ReporterID, core.ReportsUpheld, filed.CreatedAt, 1})
	}
	if filed.Credited && filed.HighPriority {
		marks = append(marks, mark{filed.ReporterID, core.HighPriorityReportsUpheld, filed.CreatedAt, 1})
	}
	return marks
}

func entryMarks(entry *ent.LedgerEntry) []mark {
	if !entry.Earned {
		return nil
	}
	return []mark{{entry.MemberID, core.XPEarned, entry.CreatedAt, entry.Amount}}
}

func dayMarks(active *ent.ActiveDay, in calendar) []mark {
	return []mark{{active.MemberID, core.ActiveDays, in.noon(active.Day), 1}}
}

func suggestionMarks(made *ent.Suggestion) []mark {
	if made.Status != suggestion.StatusApproved {
		return nil
	}
	return []mark{{made.AuthorID, core.SuggestionsApproved, *made.DecidedAt, 1}}
}
