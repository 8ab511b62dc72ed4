package main

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"ruche/ent/core"
	"ruche/server/linkkey"
	"ruche/server/text"
)

const (
	days             = 365
	votesPerResource = 10
	tagsPerCategory  = 100
	// firstMemberKey leaves room for the owner. Resources and tags start at 1, as does everything in a new database.
	firstMemberKey = 10
	communityKey   = 1
	// The default settings' XP, and a welcome that puts every member on the all-time board.
	shareXP, voteXP, welcomeXP = 50, 10, 10
)

func categories() []string {
	return []string{"Développement", "Données", "Systèmes", "Design", "Emploi"}
}

// year makes up a community's past, day by day. Members join at a steady pace. A few founders stay very active, and
// the others fade within weeks. Most votes go to the resources of the last few days, and a few resources draw many.
type year struct {
	*loader
	*writer
	random   *rand.Rand
	postgres bool

	members, tags, resources, versions, taggings, search, votes, ledger, activeDays *table

	totals *totals
	today  int
	// library and appeal are by resource; appeal is from 0 to 1.
	library []shared
	appeal  []float64
	voted   map[[2]int]bool
}

// writeYear writes the facts and totals of that many members and resources, up to yesterday.
func writeYear(l *loader, size int, postgres bool) {
	random := seeded()
	y := &year{loader: l, writer: newWriter(random), random: random, postgres: postgres, voted: map[[2]int]bool{}}
	y.declare()
	if postgres {
		// Foreign keys go unchecked where the role may ask for that. Otherwise their plans, made while the tables are
		// empty, must not be scans.
		l.exec(`SET LOCAL enable_seqscan = off;
			SELECT set_config('session_replication_role', 'replica', true) FROM pg_roles WHERE rolname = current_user AND rolsuper`)
	}
	// Each day's acts fall between 06:00 and 20:00 UTC, so on the same date in Paris.
	first := time.Now().UTC().Truncate(24*time.Hour).AddDate(0, 0, -days).Add(6 * time.Hour)
	l.exec("UPDATE communities SET created_at = " + quoted(first.Format("2006-01-02 15:04:05-07:00")))
	for key := range tagsPerCategory * len(categories()) {
		name := y.vocabulary[key%tagsPerCategory]
		y.tags.add(key+1, communityKey, key/tagsPerCategory+1, name, text.Fold(name), first)
	}
	y.totals = newTotals(first, size)
	for day := range days {
		y.today = day
		y.live(first.AddDate(0, 0, day), size*day/days, size*(day+1)/days)
		l.flush()
	}
	y.totals.finish(y.library)
	y.totals.write(l)
	if postgres {
		for _, name := range []string{"members", "tags", "resources"} {
			l.exec(fmt.Sprintf("SELECT setval(pg_get_serial_sequence('%[1]s', 'id'), max(id)) FROM %[1]s", name))
		}
	}
}

func (y *year) declare() {
	y.members = y.table("members (id, community_id, discord_id, name, folded_name, roles, rank, joined_at, created_at)")
	y.tags = y.table("tags (id, community_id, category_id, name, folded_name, created_at)")
	y.resources = y.table("resources (id, community_id, category_id, author_id, title, description, link, link_key, status, created_at, updated_at)")
	y.versions = y.table("resource_versions (resource_id, number, editor_id, title, description, link, link_key, link_key_version, category_name, tag_names, created_at)")
	y.taggings = y.table("taggings (resource_id, tag_id, position)")
	y.search = y.table("search_entries (community_id, resource_id, words, version, revision)")
	y.votes = y.table("votes (community_id, resource_id, voter_id, choice, xp, cast_at)")
	y.ledger = y.table("ledger_entries (community_id, member_id, amount, reason, resource_id, actor_id, season, earned, created_at)")
	y.activeDays = y.table("active_days (community_id, member_id, day)")
}

// live writes a day at whose start the community has `from` members and resources, and at whose end `to`.
func (y *year) live(morning time.Time, from, to int) {
	roles, _ := json.Marshal([]core.Snowflake{memberRoleID})
	for n := from; n < to; n++ {
		name := fmt.Sprint("Membre ", n)
		y.members.add(firstMemberKey+n, communityKey, firstUserID+n, name, text.Fold(name), string(roles), int(core.Member), morning, morning)
		y.pay(n, welcomeXP, "ADJUSTMENT", nil, nil, morning)
	}
	present := make([]int, 2*(to-from))
	for i := range present {
		if present[i] = y.recent(to, 10*(to-from)); y.random.IntN(4) == 0 {
			present[i] = int(math.Pow(float64(to), y.random.Float64())) - 1
		}
	}
	for n := from; n < to; n++ {
		author, at := present[y.skewed(len(present))], morning.Add(time.Duration(n-from)*time.Second)
		y.share(n, author, at)
		if active := y.totals.active; !slices.Contains(active[author], y.today) {
			active[author] = append(active[author], y.today)
			y.activeDays.add(communityKey, firstMemberKey+author, at.Format(time.DateOnly))
		}
	}
	// The tries are bounded because a tiny community runs out of votes to cast.
	count := votesPerResource * (to - from)
	for cast, tries := 0, 0; cast < count && tries < 100*count; tries++ {
		voter, resource := present[y.random.IntN(len(present))], y.recent(to, 2*(to-from))
		if y.random.IntN(10) == 0 { // the classics
			resource = int(math.Pow(float64(to), y.random.Float64())) - 1
		} else if y.random.Float64() > y.appeal[resource] {
			continue
		}
		if y.vote(voter, resource, morning.Add(time.Hour+13*time.Hour/time.Duration(count)*time.Duration(cast))) {
			cast++
		}
	}
}

// recent draws a number below n, at a mean distance from it.
func (y *year) recent(n, distance int) int {
	return n - 1 - int(y.random.ExpFloat64()*float64(distance))%n
}

// skewed draws a number below n, small ones more often.
func (y *year) skewed(n int) int { return int(float64(n) * math.Pow(y.random.Float64(), 2)) }

func (y *year) share(n, author int, at time.Time) {
	y.library, y.appeal = append(y.library, shared{author: author, day: y.today}), append(y.appeal, 0.02+0.98*math.Pow(y.random.Float64(), 4))
	key, category := n+1, y.skewed(len(categories()))
	var tags []string
	for range 1 + y.random.IntN(4) {
		if tag := y.skewed(tagsPerCategory); !slices.Contains(tags, y.vocabulary[tag]) {
			y.taggings.add(key, category*tagsPerCategory+tag+1, len(tags))
			tags = append(tags, y.vocabulary[tag])
		}
	}
	title, description := y.words(3+y.random.IntN(5)), y.words(10+y.random.IntN(30))
	link := fmt.Sprintf("https://%s.example/%d", madeUp(y.skewed(1000), 3), n)
	parsed, _ := linkkey.Parse(link)
	sum := sha256.Sum256([]byte(parsed.Key))
	linkKey := hex.EncodeToString(sum[:16])
	tagNames, _ := json.Marshal(tags)
	y.resources.add(key, communityKey, category+1, firstMemberKey+author, title, description, link, linkKey, "ACTIVE", at, at)
	y.versions.add(key, 1, firstMemberKey+author, title, description, link, linkKey, linkkey.Version, categories()[category], string(tagNames), at)
	y.search.add(communityKey, key, "", 0, key) // the server works out the words, as on an upgrade
	y.pay(author, shareXP, "SHARE", key, firstMemberKey+author, at)
}

// vote reports whether the rules allow it.
func (y *year) vote(voter, resource int, at time.Time) bool {
	on := &y.library[resource]
	if voter == on.author || y.voted[[2]int{voter, resource}] {
		return false
	}
	y.voted[[2]int{voter, resource}] = true
	v, xp := ballot{voter, resource, y.random.Float64() < usefulShare}, voteXP
	if v.useful {
		on.useful++
		y.totals.count(voter, core.UsefulVotesGiven, y.today, 1)
		y.totals.count(on.author, core.UsefulVotesReceived, y.today, 1)
	} else {
		on.useless++
		xp = -xp
	}
	y.totals.figure("VOTES", y.today, 1)
	y.votes.add(communityKey, resource+1, firstMemberKey+voter, v.value(), xp, at)
	y.pay(on.author, xp, v.value()+"_VOTE", resource+1, firstMemberKey+voter, at)
	return true
}

func (y *year) pay(member, amount int, reason string, resource, actor any, at time.Time) {
	season := fmt.Sprintf("%d-Q%d", at.Year(), (at.Month()+2)/3)
	earned := reason != "ADJUSTMENT"
	y.ledger.add(communityKey, firstMemberKey+member, amount, reason, resource, actor, season, earned, at)
	y.totals.paid(member, y.today, amount, season, earned)
}
