package rewards

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// game plays random moves on a server and on the model. Its first player is a moderator.
type game struct {
	*scene
	*model
	*rand.Rand
}

func newGame(s *scene, seed uint64) *game {
	zone, err := time.LoadLocation("Europe/Paris")
	require.NoError(s.t, err)
	g := &game{s, &model{zone: zone, tagCreators: map[string]*player{}}, rand.New(rand.NewPCG(seed, 4))}
	for _, rank := range []string{"MODERATOR", "MEMBER", "MEMBER"} {
		g.players = append(g.players, &player{Client: s.Join(rank), paid: map[payment]bool{}})
	}
	s.prefer(g.players[1].Client, "autoLevelUp")
	g.players[1].autoLevelUp = true
	return g
}

func oneOf[T any](g *game, choices ...T) T { return choices[g.IntN(len(choices))] }

// pick returns a resource that fits, most often a recent one, or nil.
func (g *game) pick(fits func(*resource) bool) *resource {
	fitting := slices.DeleteFunc(slices.Clone(g.resources), func(r *resource) bool { return !fits(r) })
	if len(fitting) == 0 {
		return nil
	}
	return oneOf(g, fitting[oneOf(g, 0, max(0, len(fitting)-5)):]...)
}

func (g *game) isFree(link string) bool {
	return !slices.ContainsFunc(g.resources, func(r *resource) bool { return r.link == link && r.standing() })
}

// compare checks a player's totals, and their progress toward each goal, against the model.
func (g *game) compare(p *player, when string) {
	now, want := g.clock.Now(), map[string]progress{}
	for _, goal := range goals {
		start := g.start(goal.period, now)
		want[goal.name] = goal.shown(progress{g.counts(p, goal)[start], p.paid[payment{goal, start}]})
	}
	for name, got := range g.progress(p.Client) {
		require.Equal(g.t, want[name], got, "%s, %s", name, when)
	}
	totals := fmt.Sprintf(`{"xp": %d, "seasonXP": %d, "level": %d, "xpBalance": %d}`,
		p.xpSince(time.Time{}), p.xpSince(g.start("SEASON", now)), p.level, p.balance())
	require.JSONEq(g.t, totals, g.read(p.Client, "xp seasonXP level xpBalance").Raw, when)
}

func (g *game) play(steps int) {
	type moves = []func(*player)
	weighted := slices.Concat(
		slices.Repeat(moves{g.castVote}, 12),
		slices.Repeat(moves{g.shareLink}, 7),
		slices.Repeat(moves{g.fileReport, g.giveVerdict, g.writeMessage}, 4),
		slices.Repeat(moves{g.deleteOwn, g.restore, g.wait}, 2),
		moves{g.remove, g.voidVote, g.buyLevels, g.adjustXP},
	)
	for step := 1; step <= steps; step++ {
		g.clock.Advance(time.Duration(1+g.IntN(600)) * time.Second)
		oneOf(g, weighted...)(oneOf(g, g.players...))
		g.settle(g.clock.Now())
		if step%10 == 0 {
			for i, p := range g.players {
				g.compare(p, fmt.Sprintf("player %d after step %d, at %s", i, step, g.clock.Now()))
			}
		}
	}
}

func TestRandomActsAgreeWithAPlainModel(t *testing.T) {
	for seed, start := range []string{"2027-03-15 09:00:00", "2027-12-13 09:00:00"} {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			onBoth(t, func(t *testing.T, s *scene) {
				s.goTo(utc(start))
				g := newGame(s, uint64(seed))
				g.play(500)
				require.NotEqual(t, g.start("SEASON", utc(start)), g.start("SEASON", s.clock.Now()), "the game must cross a season's end")
			})
		})
	}
}
