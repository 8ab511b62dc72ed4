package rewards

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

// batch is how many mutations go in one request, and fits in a page of cases.
const batch = 50

// mutate runs n mutations in order, several a request, and returns their answers.
func (s *scene) mutate(actor stack.Client, n int, field func(i int) string) (answers []gjson.Result) {
	s.t.Helper()
	for from := 0; from < n; from += batch {
		var document strings.Builder
		for i := from; i < min(n, from+batch); i++ {
			fmt.Fprintf(&document, "m%04d: %s\n", i, field(i))
		}
		response := actor.Try("mutation {"+document.String()+"}", nil)
		require.Empty(s.t, response.Refusal().Message)
		answers = append(answers, gjson.Get(response.Body, "data.@values").Array()...)
	}
	return answers
}

// crowd adds members in one request.
func (s *scene) crowd(size int) (members []stack.Client) {
	var page []vars
	before := stack.Snowflake()
	for range size {
		member := s.As(stack.Snowflake())
		members = append(members, member)
		page = append(page, vars{"discordID": member.ID, "name": "m" + member.ID, "roleIDs": []string{s.Roles["MEMBER"]}})
	}
	s.Bot.Call("SyncMembers", vars{"input": vars{"members": page, "after": before}})
	return members
}

// share shares n new links, and returns the resources.
func (s *scene) share(author stack.Client, n int) (resources []string) {
	for _, shared := range s.mutate(author, n, func(int) string {
		return fmt.Sprintf(`shareResource(input: {categoryID: %q, title: "Un cours", description: "Bien fait.", tags: ["go"], link: "cours.example/%s"}) { id }`,
			s.Category, stack.Snowflake())
	}) {
		resources = append(resources, shared.Get("id").Str)
	}
	return resources
}

// vote casts USEFUL, USELESS or null on each resource.
func (s *scene) vote(voter stack.Client, value string, resources ...string) {
	s.mutate(voter, len(resources), func(i int) string { return fmt.Sprintf(`vote(resourceID: %q, value: %s) { id }`, resources[i], value) })
}

// takeDown deletes resources as their author, or removes them as staff.
func (s *scene) takeDown(actor stack.Client, resources ...string) {
	s.mutate(actor, len(resources), func(i int) string {
		return fmt.Sprintf(`deleteResource(id: %q, reason: "Hors sujet") { id }`, resources[i])
	})
}

func (s *scene) reportCategory(key string) string {
	return s.Bot.Call("ReportCategories", nil).Get(`#(key=="` + key + `").id`).Str
}

// report reports n new messages of an outsider, a batch at most, and returns their cases.
func (s *scene) report(reporter stack.Client, key string, n int) (cases []string) {
	open := func() []string {
		return texts(s.Owner.Call(`{ cases(first: 100) { edges { node { id kind } } } }`, nil), `edges.#(node.kind=="MESSAGE")#.node.id`)
	}
	before, category := open(), s.reportCategory(key)
	s.mutate(reporter, n, func(int) string {
		return fmt.Sprintf(`reportMessage(input: {channelID: "50", messageID: %q, authorDiscordID: "51", authorName: "Troll", text: "Pub", categoryID: %q}) { id }`,
			stack.Snowflake(), category)
	})
	cases = slices.DeleteFunc(open(), func(id string) bool { return slices.Contains(before, id) })
	require.Len(s.t, cases, n)
	return cases
}

func (s *scene) decide(verdict string, cases ...string) {
	s.mutate(s.Owner, len(cases), func(i int) string {
		return fmt.Sprintf(`decideCase(id: %q, input: {verdict: %s}) { id }`, cases[i], verdict)
	})
}

// uphold has the hero make n reports, which are upheld.
func (s *scene) uphold(key string, n int) {
	for ; n > 0; n -= batch {
		s.decide("UPHELD", s.report(s.hero, key, min(n, batch))...)
	}
}

// write records a message, and returns the end of its day.
func (s *scene) write(member stack.Client, at time.Time) time.Time {
	const record = `mutation($id: Snowflake!, $at: Time!) { recordActivity(discordIDs: [$id], at: $at) }`
	return s.Bot.Call(record, vars{"id": member.ID, "at": at}).Time().UTC()
}

func (s *scene) adjust(member stack.Client, amount int) {
	s.Owner.Call(fmt.Sprintf(`mutation { adjustXP(discordID: %q, amount: %d, reason: "Concours") { id } }`, member.ID, amount), nil)
}

func (s *scene) levelUp(member stack.Client, times int) {
	s.mutate(member, times, func(int) string { return `levelUp { id }` })
}

func (s *scene) prefer(member stack.Client, preference string) {
	member.Call(`mutation { setPreferences(input: {`+preference+`: true}) { id } }`, nil)
}
