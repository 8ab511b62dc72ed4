package privacy

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/activeday"
	"ruche/ent/appeal"
	"ruche/ent/award"
	"ruche/ent/core"
	"ruche/ent/counter"
	"ruche/ent/event"
	"ruche/ent/guest"
	"ruche/ent/hearing"
	"ruche/ent/investment"
	"ruche/ent/ledgerentry"
	"ruche/ent/mailbox"
	"ruche/ent/moderationcase"
	"ruche/ent/motion"
	"ruche/ent/obsoletemark"
	"ruche/ent/podiumplace"
	"ruche/ent/report"
	"ruche/ent/resource"
	"ruche/ent/resourceversion"
	"ruche/ent/sanction"
	"ruche/ent/sentmessage"
	"ruche/ent/session"
	"ruche/ent/space"
	"ruche/ent/standing"
	"ruche/ent/suggestion"
	"ruche/ent/tag"
	"ruche/ent/token"
	"ruche/ent/trace"
	villagerow "ruche/ent/village"
	"ruche/ent/vote"
	"ruche/ent/warning"
	"ruche/ent/withdrawal"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/moderation"
	"ruche/server/rewards"
	"ruche/server/store"
	"ruche/server/village"
)

type record = map[string]any

// gatherer writes data.json. Each section names its fields, so that no secret and nobody else's name slips in.
type gatherer struct {
	db       *ent.Client
	in       *ent.Community
	who      *ent.Member
	locale   core.Locale
	sections record
	files    []*ent.File
	err      error
}

// list makes a section of the rows of a query. A row that is described as nil is left out.
func list[N store.Row, P, O store.Clause, Q store.Batched[Q, N, P, O]](ctx context.Context, g *gatherer, name string, query Q, describe func(N) record) {
	section := []record{}
	g.err = cmp.Or(g.err, store.Each(ctx, query, func(row N) error {
		if described := describe(row); described != nil {
			section = append(section, described)
		}
		return nil
	}))
	g.sections[name] = section
}

func (g *gatherer) account(ctx context.Context) {
	m := g.who
	g.sections["member"] = record{
		"discordID": m.DiscordID, "name": m.Name, "rank": m.Rank, "roleIDs": m.Roles, "locale": m.Locale,
		"xp": m.XP, "level": m.Level, "investedXP": m.InvestedXP,
		"muteRewards": m.MuteRewards, "offLeaderboard": m.OffLeaderboard, "autoLevelUp": m.AutoLevelUp,
		"timedOutUntil": m.TimedOutUntil, "jailed": m.Jailed, "savedRoleIDs": m.SavedRoles, "savedOverwrites": m.SavedOverwrites,
		"codeAcceptedAt": m.CodeAcceptedAt, "newcomerMessages": m.NewcomerMessages, "shoutedAt": m.ShoutedAt,
		"joinedAt": m.JoinedAt, "leftAt": m.LeftAt, "firstSeenAt": m.CreatedAt, "erasureDueAt": m.EraseAt, "erasedAt": m.ErasedAt,
	}
	list(ctx, g, "emailAddresses", g.db.Mailbox.Query().Where(mailbox.MemberID(m.ID)), func(box *ent.Mailbox) record {
		return record{"confirmed": box.Address, "unconfirmed": box.PendingAddress}
	})
	list(ctx, g, "tokens", g.db.Token.Query().Where(token.MemberID(m.ID)), func(t *ent.Token) record {
		return record{"name": t.Name, "scope": t.Scope, "createdAt": t.CreatedAt, "revokedAt": t.RevokedAt}
	})
	list(ctx, g, "sessions", g.db.Session.Query().Where(session.DiscordID(m.DiscordID)), func(s *ent.Session) record {
		return record{"kind": s.Kind, "createdAt": s.CreatedAt, "expiresAt": s.ExpiresAt}
	})
	list(ctx, g, "signInHashes", g.db.Trace.Query().Where(trace.DiscordIDIn(m.DiscordID, core.StandIn(m.ID))), func(t *ent.Trace) record {
		return record{"of": t.Kind, "seenAt": t.SeenAt}
	})
	list(ctx, g, "undeliveredNotices", g.db.Action.Query().Where(action.MemberID(m.ID), action.KindEQ(action.KindSendNotice)), func(a *ent.Action) record {
		return record{"kind": a.Notice.Kind, "reason": a.Notice.Reason, "excerpt": a.Notice.Excerpt, "createdAt": a.CreatedAt}
	})
}

// titleOf names a resource of someone else's, unless it has left the library, where only staff read it.
func titleOf(r *ent.Resource) *string {
	if r == nil || !r.Stands() {
		return nil
	}
	return &r.Title
}

func (g *gatherer) library(ctx context.Context) {
	id := g.who.ID
	shared := g.db.Resource.Query().Where(resource.AuthorID(id)).WithFiles().WithVersions(func(q *ent.ResourceVersionQuery) { q.Order(resourceversion.ByNumber()) })
	list(ctx, g, "resources", shared, func(r *ent.Resource) record {
		versions, files := []record{}, []record{}
		for _, v := range r.Edges.Versions {
			versions = append(versions, record{
				"number": v.Number, "title": v.Title, "description": v.Description, "link": v.Link, "category": v.CategoryName, "tags": v.TagNames, "createdAt": v.CreatedAt,
			})
		}
		for _, f := range r.Edges.Files {
			files = append(files, record{"name": f.Name, "size": f.Size, "attached": f.Attached, "path": pathOf(f)})
		}
		g.files = append(g.files, r.Edges.Files...)
		return record{
			"id": r.NodeID().String(), "title": r.Title, "description": r.Description, "link": r.Link, "status": r.Status,
			"usefulVotes": r.UsefulCount, "uselessVotes": r.UselessCount, "createdAt": r.CreatedAt, "versions": versions, "files": files,
		}
	})
	list(ctx, g, "votes", g.db.Vote.Query().Where(vote.VoterID(id)).WithResource(), func(v *ent.Vote) record {
		return record{"resource": titleOf(v.Edges.Resource), "vote": v.Choice, "voided": v.Voided, "castAt": v.CastAt}
	})
	list(ctx, g, "withdrawnVotes", g.db.Withdrawal.Query().Where(withdrawal.VoterID(id)).WithResource(), func(w *ent.Withdrawal) record {
		return record{"resource": titleOf(w.Edges.Resource), "castAt": w.CastAt}
	})
	list(ctx, g, "obsoleteMarks", g.db.ObsoleteMark.Query().Where(obsoletemark.MemberID(id)).WithResource(), func(m *ent.ObsoleteMark) record {
		return record{"resource": titleOf(m.Edges.Resource), "createdAt": m.CreatedAt}
	})
	list(ctx, g, "tagsCreated", g.db.Tag.Query().Where(tag.CreatorID(id)), func(t *ent.Tag) record {
		return record{"name": t.Name, "createdAt": t.CreatedAt}
	})
}

func (g *gatherer) goalName(of *ent.Goal) *string {
	if of == nil {
		return nil
	}
	return new(rewards.Name(of).In(g.locale))
}

func (g *gatherer) rewards(ctx context.Context) {
	id := g.who.ID
	list(ctx, g, "ledger", g.db.LedgerEntry.Query().Where(ledgerentry.MemberID(id)).WithGoal().WithResource(), func(e *ent.LedgerEntry) record {
		return record{
			"amount": e.Amount, "reason": e.Reason, "resource": titleOf(e.Edges.Resource), "goal": g.goalName(e.Edges.Goal), "note": e.Note,
			"season": e.Season, "createdAt": e.CreatedAt,
		}
	})
	list(ctx, g, "levels", g.db.Investment.Query().Where(investment.MemberID(id)), func(i *ent.Investment) record {
		return record{"level": i.Level, "cost": i.Cost, "createdAt": i.CreatedAt}
	})
	list(ctx, g, "awards", g.db.Award.Query().Where(award.MemberID(id)).WithGoal(), func(a *ent.Award) record {
		return record{"kind": a.Edges.Goal.Kind, "name": g.goalName(a.Edges.Goal), "period": a.Period, "createdAt": a.CreatedAt}
	})
	list(ctx, g, "progress", g.db.Counter.Query().Where(counter.MemberID(id), counter.TotalNEQ(0)), func(c *ent.Counter) record {
		return record{"measure": c.Measure, "period": c.Period, "total": c.Total}
	})
	list(ctx, g, "activeDays", g.db.ActiveDay.Query().Where(activeday.MemberID(id)), func(d *ent.ActiveDay) record { return record{"day": d.Day} })
	list(ctx, g, "seasons", g.db.Standing.Query().Where(standing.MemberID(id)), func(s *ent.Standing) record { return record{"season": s.Season, "xp": s.XP} })
	list(ctx, g, "podiums", g.db.PodiumPlace.Query().Where(podiumplace.MemberID(id)), func(p *ent.PodiumPlace) record {
		return record{"season": p.Season, "place": p.Place, "xp": p.XP}
	})
	list(ctx, g, "suggestions", g.db.Suggestion.Query().Where(suggestion.AuthorID(id)), func(s *ent.Suggestion) record {
		return record{"text": s.Text, "status": s.Status, "answer": s.Reason, "createdAt": s.CreatedAt}
	})
}

func (g *gatherer) moderation(ctx context.Context) {
	id := g.who.ID
	filed := g.db.Report.Query().Where(report.ReporterID(id)).WithCategory().WithCase(func(q *ent.ModerationCaseQuery) { q.WithResource() })
	list(ctx, g, "reportsFiled", filed, func(r *ent.Report) record {
		return record{
			"on": r.Edges.Case.Kind, "resource": titleOf(r.Edges.Case.Edges.Resource), "category": moderation.Name(r.Edges.Category).In(g.locale),
			"comment": r.Comment, "outcome": r.Outcome, "createdAt": r.CreatedAt,
		}
	})
	decided := g.db.ModerationCase.Query().Where(moderationcase.CommunityID(g.in.ID), moderation.Against(id), moderationcase.VerdictNotNil())
	list(ctx, g, "cases", decided, func(c *ent.ModerationCase) record {
		described := record{"kind": c.Kind, "reports": c.ReportCount, "verdict": c.Verdict, "targetRemoved": c.TargetRemoved, "decidedAt": c.DecidedAt}
		if *c.Verdict == core.Upheld { // that of another verdict is written for the reporters
			described["reason"] = c.Reason
		}
		if c.ResourceID != nil {
			described["resourceID"] = core.ID{Type: ent.TypeResource, Key: *c.ResourceID}.String()
		}
		if c.Message != nil {
			described["message"] = record{"url": c.Message.URL, "text": c.Message.Text, "files": c.Message.FileNames}
		}
		return described
	})
	list(ctx, g, "warnings", g.db.Warning.Query().Where(warning.MemberID(id)).WithLadder(), func(w *ent.Warning) record {
		return record{"ladder": w.Edges.Ladder.Key, "count": w.Count, "lastWarnedAt": w.LastWarnedAt}
	})
	list(ctx, g, "sanctions", g.db.Sanction.Query().Where(sanction.MemberID(id)).WithLadder(), func(s *ent.Sanction) record {
		return record{
			"id": s.NodeID().String(), "ladder": cmp.Or(s.Edges.Ladder, &ent.Ladder{}).Key, "step": s.Step, "kind": s.Kind, "state": s.State, "counts": s.Counts,
			"reason": s.Reason, "createdAt": s.CreatedAt, "endsAt": s.EndsAt, "endedAt": s.EndedAt,
		}
	})
	list(ctx, g, "appeals", g.db.Appeal.Query().Where(appeal.HasSanctionWith(sanction.MemberID(id))), func(a *ent.Appeal) record {
		return record{
			"sanctionID": core.ID{Type: ent.TypeSanction, Key: a.SanctionID}.String(), "text": a.Text, "status": a.Status, "answer": a.Answer, "createdAt": a.CreatedAt,
		}
	})
}

func (g *gatherer) village(ctx context.Context) {
	id := g.who.ID
	list(ctx, g, "hearings", g.db.Hearing.Query().Where(hearing.MemberID(id)), func(h *ent.Hearing) record {
		return record{"article": h.Article, "ground": h.Ground, "facts": h.Facts, "defence": h.Defence, "ruling": h.Ruling, "stage": h.Stage, "timeline": h.Timeline}
	})
	list(ctx, g, "houses", g.db.Space.Query().Where(space.HostID(id)), func(s *ent.Space) record { return record{"name": s.Name, "closed": s.Closed} })
	list(ctx, g, "housesVisited", g.db.Guest.Query().Where(guest.MemberID(id)).WithSpace(), func(v *ent.Guest) record {
		return record{"name": v.Edges.Space.Name, "access": v.Access}
	})
	list(ctx, g, "offices", g.db.Village.Query().Where(villagerow.CommunityID(g.in.ID)), func(v *ent.Village) record {
		for _, seat := range v.Seats {
			if seat.HolderID != nil && *seat.HolderID == id {
				return record{"seat": seat.Name}
			}
		}
		if v.DelegateID != nil && *v.DelegateID == id {
			return record{"delegate": true}
		}
		return nil
	})
	list(ctx, g, "councilNames", g.db.Village.Query().Where(villagerow.CommunityID(g.in.ID)), func(v *ent.Village) record {
		if names := village.CouncillorNames(v, id); names != nil {
			return record{"names": names}
		}
		return nil
	})
	list(ctx, g, "messagesMoved", g.db.SentMessage.Query().Where(sentmessage.MemberID(id)), func(m *ent.SentMessage) record {
		return record{"channelID": m.ChannelID, "messageID": m.MessageID}
	})
	list(ctx, g, "motions", g.db.Motion.Query().Where(motion.CommunityID(g.in.ID)), func(m *ent.Motion) record {
		described := record{"text": m.Text, "proposed": m.ProposerID == id, "createdAt": m.CreatedAt}
		for _, cast := range m.Ballots {
			if cast.VoterID == id {
				described["inFavour"] = cast.InFavour
			}
		}
		if m.ProposerID != id && described["inFavour"] == nil {
			return nil
		}
		return described
	})
}

// history gives no actor of what was done to the member, and no detail of what they did to others.
func (g *gatherer) history(ctx context.Context) {
	list(ctx, g, "historyAbout", g.db.Event.Query().Where(history.About(g.who)), func(e *ent.Event) record {
		if e.Reason != nil { // an error is stored in both languages
			e.Reason = new(fault.FromStored(*e.Reason).In(g.locale))
		}
		return record{"kind": e.Kind, "before": e.Before, "after": e.After, "reason": e.Reason, "createdAt": e.CreatedAt}
	})
	list(ctx, g, "historyBy", g.db.Event.Query().Where(event.ActorID(g.who.ID), event.KindNEQ(event.KindCaseAlerted)), func(e *ent.Event) record {
		if e.Kind == event.KindBlacklistHit {
			return record{"kind": e.Kind, "after": e.After, "createdAt": e.CreatedAt}
		}
		return record{"kind": e.Kind, "createdAt": e.CreatedAt}
	})
}
