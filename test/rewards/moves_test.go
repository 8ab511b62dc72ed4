package rewards

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

// Each move makes one mutation at most, and notes its facts in the model. It does nothing when it has no target.

func (g *game) shareLink(p *player) {
	r := &resource{author: p, sharedAt: g.clock.Now(), link: "cours.example/" + stack.Snowflake(), tag: fmt.Sprint("t", g.IntN(30)), votes: map[*player]ballot{}}
	freed := g.pick(func(old *resource) bool { return g.isFree(old.link) && (old.author == p || g.IntN(4) == 0) })
	if freed != nil && g.IntN(3) == 0 {
		r.link = freed.link
	}
	r.repeat = slices.ContainsFunc(g.resources, func(old *resource) bool { return old.author == p && old.link == r.link })
	r.id = g.Share(p.Client, vars{"link": r.link, "tags": []string{r.tag}})
	g.resources = append(g.resources, r)
	g.tagCreators[r.tag] = cmp.Or(g.tagCreators[r.tag], p)
}

func (g *game) castVote(p *player) {
	r := g.pick(func(r *resource) bool { return r.standing() && r.author != p && !r.votes[p].voided })
	if r == nil {
		return
	}
	value := oneOf(g, "USEFUL", "USEFUL", "USEFUL", "USEFUL", "USELESS", "null")
	g.vote(p.Client, value, r.id)
	if first := r.votes[p].castAt; value != "null" || !first.IsZero() {
		r.votes[p] = ballot{value: value, castAt: cmp.Or(first, g.clock.Now())}
	}
}

func (g *game) voidVote(p *player) {
	if r := g.pick(func(r *resource) bool { return r.standing() && r.votes[p].is("USELESS") }); r != nil {
		g.Owner.Call("RuleVoteAbusive", vars{"id": r.id, "voterDiscordID": p.ID})
		r.votes[p] = ballot{voided: true}
	}
}

func (g *game) deleteOwn(p *player) {
	if r := g.pick(func(r *resource) bool { return r.standing() && r.author == p }); r != nil {
		g.takeDown(p.Client, r.id)
		r.deleted, r.reversed = true, g.clock.Since(r.sharedAt) < 7*day
	}
}

func (g *game) remove(*player) {
	if r := g.pick((*resource).standing); r != nil {
		g.takeDown(g.Owner, r.id)
		r.removed = true
	}
}

func (g *game) restore(*player) {
	if r := g.pick(func(r *resource) bool { return g.isFree(r.link) }); r != nil {
		g.Owner.Call("RestoreResource", vars{"id": r.id})
		r.deleted, r.reversed, r.removed = false, false, false
	}
}

func (g *game) fileReport(p *player) {
	key, d := oneOf(g, "spam", "other", "illegal"), &dispute{reports: map[*player]complaint{}}
	d.resource = g.pick(func(r *resource) bool { return r.standing() && r.author != p && !slices.Contains(r.reporters, p) })
	if r := d.resource; r == nil || g.IntN(4) == 0 {
		d.id, d.resource = g.report(p.Client, key, 1)[0], nil
	} else {
		p.Call("ReportResource", vars{"input": vars{"resourceID": r.id, "categoryID": g.reportCategory(key)}})
		d.id, r.reporters = g.Owner.Call("OpenCase", vars{"id": r.id}).Get("openCase.id").Str, append(r.reporters, p)
	}
	if i := slices.IndexFunc(g.open, func(open *dispute) bool { return open.id == d.id }); i >= 0 {
		d = g.open[i]
	} else {
		g.open = append(g.open, d)
	}
	d.reports[p] = complaint{g.clock.Now(), key == "illegal"}
}

// giveVerdict leaves a few cases open, so that some gather reports and outlive their period or their target.
func (g *game) giveVerdict(*player) {
	if len(g.open) < 4 {
		return
	}
	i := g.IntN(len(g.open))
	d, judge := g.open[i], g.Owner
	g.open, g.decided = slices.Delete(g.open, i, i+1), append(g.decided, d)
	d.verdict = oneOf(g, "UPHELD", "UPHELD", "UPHELD", "UPHELD", "DISMISSED", "UNJUSTIFIED")
	if moderator := g.players[0]; d.verdict == "UPHELD" && (d.resource == nil || d.resource.author != moderator) && g.IntN(3) == 0 {
		d.decider, judge = moderator, moderator.Client
	}
	removal := d.verdict == "UPHELD" && g.IntN(3) == 0
	judge.Call("DecideCase", vars{"id": d.id, "input": vars{"verdict": d.verdict, "removeTarget": removal}})
	if removal && d.resource != nil {
		d.resource.removed = true
	}
}

func (g *game) writeMessage(p *player) {
	at := g.clock.Now().Add(-time.Duration(oneOf(g, 0, 0, g.IntN(48))) * time.Hour)
	g.write(p.Client, at)
	p.messages = append(p.messages, at)
}

func (g *game) buyLevels(p *player) {
	all, want := g.IntN(2) == 0, "CONFLICT"
	for p.invest() {
		if want = ""; !all {
			break
		}
	}
	require.Equal(g.t, want, p.Code(fmt.Sprintf(`mutation { levelUp(all: %t) { id } }`, all), nil))
}

func (g *game) adjustXP(p *player) {
	amount := oneOf(g, -300, 40, 2500)
	g.adjust(p.Client, amount)
	p.ledger = append(p.ledger, entry{at: g.clock.Now(), xp: amount})
}

func (g *game) wait(*player) {
	g.clock.Advance(time.Duration(1+g.IntN(oneOf(g, 12, 30, 30, 30, 72, 500))) * time.Hour)
}
