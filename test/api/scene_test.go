package api

import (
	"sync"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

type vars = stack.Vars

// scene is a server with a stopped clock, and a community with two members and a moderator.
type scene struct {
	*stack.Community
	t                         *testing.T
	server                    *stack.Stack
	clock                     *clockwork.FakeClock
	author, reader, moderator stack.Client
}

func onBoth(t *testing.T, test func(t *testing.T, s *scene), options ...stack.Option) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		test(t, newScene(t, append([]stack.Option{database}, options...)...))
	})
}

func onBothWithGoals(t *testing.T, test func(t *testing.T, s *scene)) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) { test(t, newSceneWithGoals(t, database)) })
}

// newScene leaves out quests and badges, so that the XP of an act is only its own.
func newScene(t *testing.T, options ...stack.Option) *scene {
	return newSceneWithGoals(t, append(options, stack.WithoutGoals)...)
}

func newSceneWithGoals(t *testing.T, options ...stack.Option) *scene {
	clock := clockwork.NewFakeClockAt(time.Date(2027, time.January, 11, 9, 0, 0, 0, time.UTC))
	server := stack.New(t, append(options, stack.WithClock(clock))...)
	c := server.Community(t)
	return &scene{Community: c, t: t, server: server, clock: clock, author: c.Join("MEMBER"), reader: c.Join("MEMBER"), moderator: c.Join("MODERATOR")}
}

func id(of string) vars { return vars{"id": of} }

func edit(of string, input vars) vars { return vars{"id": of, "input": input} }

func ballot(on string, value any) vars { return vars{"id": on, "value": value} }

func removal(of string) vars { return vars{"id": of, "reason": "Hors sujet"} }

// texts returns the values at a path, which may go through lists.
func texts(in gjson.Result, path string) []string {
	all := []string{}
	for _, value := range in.Get(path).Array() {
		all = append(all, value.String())
	}
	return all
}

// column returns one field of each node of a page.
func column(page gjson.Result, field string) []string { return texts(page, "edges.#.node."+field) }

func (s *scene) titles(viewer stack.Client, arguments vars) []string {
	return column(viewer.Call("Resources", arguments), "title")
}

func (s *scene) events(kind string) gjson.Result {
	return s.moderator.Call("Events", vars{"where": vars{"kind": kind}})
}

func (s *scene) forbid(kind, value string) string {
	return s.moderator.Call("AddBlacklistEntry", vars{"input": vars{"kind": kind, "value": value}}).Get("id").Str
}

func (s *scene) tag(name string) string {
	return s.moderator.Call("Tags", nil).Get(`edges.#(node.name=="` + name + `").node.id`).Str
}

func (s *scene) lease() []gjson.Result { return s.Bot.Call("LeaseActions", vars{"first": 100}).Array() }

func held(action gjson.Result) vars {
	return vars{"id": action.Get("id").Str, "attempt": action.Get("attempt").Int()}
}

// drain acknowledges every due action, as a bot would, and returns those of one kind.
func (s *scene) drain(kind string) (ofKind []gjson.Result) {
	for leased := s.lease(); len(leased) > 0; leased = s.lease() {
		for _, action := range leased {
			require.True(s.t, s.Bot.Call("CompleteAction", held(action)).Bool())
			if action.Get("kind").Str == kind {
				ofKind = append(ofKind, action)
			}
		}
	}
	return ofKind
}

// together runs n calls at once, and counts their error codes; a success counts under "".
func together(n int, call func(i int) stack.Response) map[string]int {
	var mu sync.Mutex
	var group sync.WaitGroup
	codes := map[string]int{}
	for i := range n {
		group.Go(func() {
			code := call(i).Refusal().Code
			mu.Lock()
			defer mu.Unlock()
			codes[code]++
		})
	}
	group.Wait()
	return codes
}
