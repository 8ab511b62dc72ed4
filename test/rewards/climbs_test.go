package rewards

import (
	"fmt"
	"time"

	"ruche/test/stack"
)

// climb raises the hero's count on one measure by n.
type climb func(n int)

// climbs prepares the climb of each measure. Most begin with acts that come close to counting, and mustn't.
var climbs = map[string]func(s *scene) climb{
	"SHARES": func(s *scene) climb { return func(n int) { s.share(s.hero, n) } },
	"CLEAN_STREAK": func(s *scene) climb {
		s.vote(s.other, "USELESS", s.share(s.hero, 5)[4])
		return func(n int) { s.share(s.hero, n) }
	},
	"CLEAN_RESOURCES": func(s *scene) climb {
		disputed := s.share(s.hero, 2)[0]
		s.vote(s.Owner, "USELESS", disputed)
		s.vote(s.other, "USEFUL", disputed)
		return func(n int) { s.vote(s.other, "USEFUL", s.share(s.hero, n)...) }
	},
	"BEST_RESOURCE": func(s *scene) climb {
		shared := s.share(s.hero, 2)
		s.vote(s.other, "USEFUL", shared[0])
		s.vote(s.other, "USELESS", shared[1])
		return func(n int) {
			for _, voter := range s.crowd(n) {
				s.vote(voter, "USEFUL", shared[1])
			}
		}
	},
	"USEFUL_VOTES_RECEIVED": func(s *scene) climb {
		shared := s.share(s.hero, 45)
		s.vote(s.other, "USELESS", shared[0])
		return func(n int) {
			for ; n > 0; n -= len(shared) {
				s.vote(s.Join("MEMBER"), "USEFUL", shared[:min(n, len(shared))]...)
			}
		}
	},
	"USEFUL_VOTES_GIVEN": func(s *scene) climb {
		s.vote(s.hero, "USELESS", s.share(s.other, 1)...)
		return func(n int) { s.vote(s.hero, "USEFUL", s.share(s.other, n)...) }
	},
	"USELESS_VOTES_ON_REMOVED": func(s *scene) climb {
		deletedAndKept := s.share(s.other, 2)
		s.vote(s.hero, "USELESS", deletedAndKept...)
		s.takeDown(s.other, deletedAndKept[0])
		return func(n int) {
			shared := s.share(s.other, n)
			s.vote(s.hero, "USELESS", shared...)
			s.takeDown(s.Owner, shared...)
		}
	},
	"REPORTS_UPHELD": func(s *scene) climb {
		s.decide("DISMISSED", s.report(s.hero, "spam", 2)[0])
		return func(n int) { s.uphold("spam", n) }
	},
	"UPHELD_STREAK": func(s *scene) climb {
		s.uphold("spam", 9)
		s.decide("UNJUSTIFIED", s.report(s.hero, "spam", 1)...)
		return func(n int) {
			s.uphold("spam", n)
			s.decide("DISMISSED", s.report(s.hero, "spam", 1)...)
		}
	},
	"HIGH_PRIORITY_REPORTS_UPHELD": func(s *scene) climb {
		s.uphold("harassment", 1)
		return func(n int) { s.uphold("illegal", n) }
	},
	"ACTIVE_DAYS": writeDaily,
	"ACTIVE_STREAK": func(s *scene) climb {
		writeDaily(s)(5)
		s.clock.Advance(2 * day)
		return writeDaily(s)
	},
	"XP_EARNED": func(s *scene) climb {
		shared := s.share(s.hero, 2)
		return func(n int) {
			s.adjust(s.hero, 1000)
			s.Owner.Call("SetSetting", vars{"key": "XP_USEFUL_VOTE", "value": n/2 + n%2})
			s.vote(s.Join("MEMBER"), "USEFUL", shared[0])
			s.Owner.Call("SetSetting", vars{"key": "XP_USEFUL_VOTE", "value": n / 2})
			s.vote(s.Join("MEMBER"), "USEFUL", shared[1])
		}
	},
	"LEVEL": func(s *scene) climb {
		s.adjust(s.hero, 100_000)
		return func(n int) { s.levelUp(s.hero, n) }
	},
	"SUGGESTIONS_APPROVED": func(s *scene) climb {
		suggest := func(n int, approve bool) {
			made := s.mutate(s.hero, n, func(int) string { return `suggest(text: "Un mode sombre") { id }` })
			s.mutate(s.Owner, n, func(i int) string {
				return fmt.Sprintf(`decideSuggestion(id: %s, approve: %t) { id }`, made[i].Get("id").Raw, approve)
			})
		}
		suggest(1, false)
		return func(n int) { suggest(n, true) }
	},
	"TAGS_ADOPTED": func(s *scene) climb {
		s.share(s.hero, 2)
		return func(n int) {
			for range n {
				tagged := vars{"tags": []string{"t" + stack.Snowflake()}}
				for _, author := range []stack.Client{s.hero, s.other, s.Owner} {
					s.Share(author, tagged)
				}
			}
		}
	},
}

// writeDaily has the hero write twice a day, from today on.
func writeDaily(s *scene) climb {
	var dayEnds time.Time
	return func(n int) {
		for range n {
			if s.clock.Now().Before(dayEnds) {
				s.clock.Advance(day)
			}
			s.write(s.hero, s.clock.Now().Add(-time.Hour))
			dayEnds = s.write(s.hero, s.clock.Now())
		}
	}
}
