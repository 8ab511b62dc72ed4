package test

import (
	"slices"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
	"ruche/test/stack"
)

const (
	aDay = 24 * time.Hour
	// speech is what the ban role takes away.
	speech = discordsim.SendMessages | discordsim.SendMessagesInThreads | discordsim.CreatePublicThreads |
		discordsim.CreatePrivateThreads | discordsim.AddReactions | discordsim.Connect | discordsim.Speak
)

// precinct is a court whose moderator can sanction, and whose server and Discord
// share a clock that stands still.
type precinct struct {
	*court
	clock *clockwork.FakeClock
}

func newPrecinct(t *testing.T, options ...stack.Option) *precinct {
	t.Parallel()
	clock := clockwork.NewFakeClockAt(time.Now().Truncate(time.Second))
	w := worldAround(t, stack.New(t, append(options, stack.WithoutGoals, stack.WithClock(clock))...), discordsim.Options{Clock: clock})
	w.startBot()
	l := w.withLibrary()
	require.NoError(t, l.guild.EditRole(l.moderatorRole, func(role *discordsim.Role) {
		role.Permissions, role.Position = discordsim.ModerateMembers|discordsim.BanMembers, 2
	}))
	p := &precinct{court: l.withCourt(), clock: clock}
	// Ladders of one step spare a test the climb.
	for key, step := range map[string]values{
		"mute": {"kind": "BAN_ROLE", "minutes": 7 * 24 * 60}, "jail": {"kind": "JAIL"}, "expel": {"kind": "BAN"},
	} {
		p.addLadder(key, step)
	}
	return p
}

const createLadder = `mutation($key: String!, $steps: [LadderStepInput!]!) { createLadder(input: {key: $key, name: $key, steps: $steps}) { key } }`

func (p *precinct) addLadder(key string, steps ...values) {
	p.t.Helper()
	p.do(p.as(p.owner), createLadder, values{"key": key, "steps": steps}, nil)
}

// quiet waits until the bot has heard of all that happened, its own changes included.
func (p *precinct) quiet() {
	p.t.Helper()
	p.settle()
	p.drainEvents()
}

// give is ask, followed by the wait for the outcome.
func (p *precinct) give(ladder string, person *discordsim.Person) (id string) {
	p.t.Helper()
	p.drainEvents()
	id = p.ask(ladder, person)
	p.quiet()
	return id
}

// ask has the moderator give the next step of a ladder.
func (p *precinct) ask(ladder string, person *discordsim.Person) (id string) {
	p.t.Helper()
	var data struct{ SanctionMember struct{ ID string } }
	p.do(p.as(p.mona.person), `mutation($input: SanctionMemberInput!) { sanctionMember(input: $input) { id } }`,
		values{"input": values{"ladder": ladder, "discordID": person.ID, "reason": "Propos\ndéplacés"}}, &data)
	return data.SanctionMember.ID
}

// release has the owner lift someone's sanctions of one kind, by their id.
func (p *precinct) release(kind string, person *discordsim.Person) {
	p.t.Helper()
	p.do(p.as(p.owner), `mutation($id: Snowflake!, $kind: SanctionKind!) { liftSanctions(discordID: $id, kind: $kind) { id } }`,
		values{"id": person.ID, "kind": kind}, nil)
	p.quiet()
}

// pass lets time go by, and does what is then due. The server's upkeep does the same, but nothing says when it is over.
func (p *precinct) pass(duration time.Duration) {
	p.t.Helper()
	p.clock.Advance(duration)
	require.NoError(p.t, p.server.Domain.Sanctions.Expire(p.ctx))
	require.NoError(p.t, p.server.Domain.Privacy.EraseDue(p.ctx))
	p.quiet()
}

type sanctionRecord struct {
	ID, State, Notice, Error, LiftCause string
	Counts                              bool
}

func (p *precinct) record(id string) sanctionRecord {
	p.t.Helper()
	var data struct {
		Sanctions struct {
			Edges []struct{ Node sanctionRecord }
		}
	}
	p.do(p.api, `{ sanctions(first: 100) { edges { node { id state notice error liftCause counts } } } }`, nil, &data)
	for _, edge := range data.Sanctions.Edges {
		if edge.Node.ID == id {
			return edge.Node
		}
	}
	p.t.Fatalf("no sanction %s", id)
	return sanctionRecord{}
}

// confinement returns what the bot has made, as the server knows it.
func (p *precinct) confinement() (banRole, jailRole, jail string) {
	var data struct {
		Confinement struct {
			BanRole, JailRole struct{ RoleID string }
			JailChannelID     string
		}
	}
	p.do(p.api, `{ confinement { banRole { roleID } jailRole { roleID } jailChannelID } }`, nil, &data)
	return data.Confinement.BanRole.RoleID, data.Confinement.JailRole.RoleID, data.Confinement.JailChannelID
}

func (p *precinct) rolesOf(person *discordsim.Person) []string {
	member, _ := p.guild.Member(person.ID)
	return member.Roles
}

func (p *precinct) timedOut(person *discordsim.Person) bool {
	member, _ := p.guild.Member(person.ID)
	return member.TimedOutAt(p.clock.Now())
}

func (p *precinct) isBanned(person *discordsim.Person) bool {
	_, banned := p.guild.Ban(person.ID)
	return banned
}

// where lists the channels in which a person has any of the permissions.
func (p *precinct) where(person *discordsim.Person, anyOf discordsim.Permissions) (channels []string) {
	for _, channel := range p.guild.Channels() {
		if p.sim.Permissions(person.ID, channel.ID)&anyOf != 0 {
			channels = append(channels, channel.ID)
		}
	}
	return channels
}

// ownOverwrites returns a person's overwrites, by channel.
func (p *precinct) ownOverwrites(person *discordsim.Person) map[string]discordsim.Overwrite {
	own := map[string]discordsim.Overwrite{}
	for _, channel := range p.guild.Channels() {
		if i := slices.IndexFunc(channel.Overwrites, func(o discordsim.Overwrite) bool { return o.ID == person.ID }); i >= 0 {
			own[channel.ID] = channel.Overwrites[i]
		}
	}
	return own
}

// logged returns the text of the log channel.
func (p *precinct) logged() (text string) {
	for _, message := range p.sim.Messages(p.log) {
		text += message.Text() + "\n"
	}
	return text
}

// comeBack has a person leave, and return after a while.
func (p *precinct) comeBack(person *discordsim.Person, after time.Duration) {
	p.t.Helper()
	require.NoError(p.t, person.Leave(p.guild))
	p.drainEvents()
	p.pass(after)
	require.NoError(p.t, person.Join(p.guild))
	p.drainEvents()
}
