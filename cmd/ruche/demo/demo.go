// Package demo makes up a programming school: a simulated guild, three months of its history written through the API,
// and members who go on using the real bot.
package demo

import (
	"cmp"
	"context"
	"math/rand/v2"
	"time"

	"github.com/Khan/genqlient/graphql"
	"github.com/jonboulle/clockwork"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/server"
)

const (
	day = 24 * time.Hour
	// historyDays is the length of the longest quarter, so a season always ends within the history.
	historyDays = 92
	timeZone    = "Europe/Paris"
)

// School is the demo's community. Call WriteHistory, start the bot, call AwaitBot, and then Live if wanted.
type School struct {
	Sim   *discordsim.Sim
	Guild *discordsim.Guild

	clock  *clock
	random *rand.Rand
	// today is the real time at which the history ends.
	today    time.Time
	brief    bool
	timeline []act
	// err is the first failure of the history, which ends it.
	err error

	domain *server.Domain
	api    api.Client
	// The maps give ids by name, and for reasons by the key of a report category.
	roles, channels, categories, reasons map[string]string
	people                               map[string]*discordsim.Person
	regulars                             []regular
	unshared                             []resource
}

// Open starts a simulated Discord that holds the school's guild. Close Sim when done.
func Open() (*School, error) { return openAt(time.Now()) }

func openAt(today time.Time) (*School, error) {
	zone, err := time.LoadLocation(timeZone)
	if err != nil {
		return nil, err
	}
	s := &School{
		clock: &clock{Clock: clockwork.NewRealClock()}, random: rand.New(rand.NewPCG(2027, 1)),
		roles: map[string]string{}, channels: map[string]string{}, categories: map[string]string{}, reasons: map[string]string{},
		people: map[string]*discordsim.Person{},
	}
	s.today = today.In(zone)
	if s.unshared, err = readResources(); err != nil {
		return nil, err
	}
	s.clock.set(s.today.AddDate(-5, 0, 0))
	if s.Sim, err = discordsim.Start(discordsim.Options{Clock: s.clock}); err != nil {
		return nil, err
	}
	s.createAccounts()
	s.clock.set(s.ago(historyDays, 8))
	s.createGuild()
	return s, nil
}

// Clock is the clock that the server must run on.
func (s *School) Clock() clockwork.Clock { return s.clock }

// ago is an hour of an earlier day, in the school's time zone.
func (s *School) ago(days int, hour float64) time.Time {
	year, month, date := s.today.Date()
	return time.Date(year, month, date-days, 0, 0, int(hour*3600), 0, s.today.Location())
}

func (s *School) as(name string) api.Client { return s.api.As(s.people[name].ID) }

func (s *School) check(err error) { s.err = cmp.Or(s.err, err) }

// did is check, for a call whose result isn't needed.
func (s *School) did(_ any, err error) { s.check(err) }

// ask sends an operation that the bot has no use for, or asks less than the bot would.
func (s *School) ask(ctx context.Context, client api.Client, operation string, variables map[string]any, answer any) {
	if answer == nil {
		answer = &struct{}{}
	}
	s.check(client.MakeRequest(ctx, &graphql.Request{Query: operation, Variables: variables}, &graphql.Response{Data: answer}))
}

func pick[T any](s *School, among []T) T { return among[s.random.IntN(len(among))] }
