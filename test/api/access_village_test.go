package api

import (
	"maps"

	"ruche/test/stack"
)

// villageReads is readAccess for what only a village has.
var villageReads = map[string]fieldAccess{
	"Village":      {"village", map[string]string{anyone: "contact contactURL articles spaces sendsEmail namesLocked writeRefusal openHouseRefusal", staff: "newcomerRole staffRoleIDs", "admin bot": "adoptableChannels"}},
	"Article":      {"village articles", map[string]string{anyone: "number title text"}},
	"Guest":        {"node(id:$house) ...on~Space guests", map[string]string{self: "member access"}},
	"MemberAccess": {"node(id:$house) ...on~Space permissions members", map[string]string{staff: "discordID granted allowed"}},
	"Space": {"node(id:$house) ...on~Space", map[string]string{
		inGuild: "id name district purpose readRank writeRank channelID host open closed renaming viewerAccess knockRefusal", self: "guests", staff: "permissions",
	}},
	"SpacePermissions": {"node(id:$house) ...on~Space permissions", map[string]string{staff: "parentID readerRoleIDs writerRoleIDs members"}},
	"MessageRemoval":   {"actions(first:100) edges node removal", map[string]string{staff: "channelID messageID toChannelID"}},
	"Council":          {"council", map[string]string{members: "seats delegate warden"}},
	"Seat":             {"council seats", map[string]string{members: "key name holder"}},
	"Motion":           {"node(id:$motion) ...on~Motion", map[string]string{members: "id text proposer status ballots viewerCanVote closesAt createdAt"}},
	"Ballot":           {"node(id:$motion) ...on~Motion ballots", map[string]string{members: "voter inFavour tieBreak"}},
	"Hearing": {"node(id:$decided) ...on~Hearing", map[string]string{
		self: "id member article ground facts defence ruling sanction stage deadline timeline allowed viewerPowers createdAt", staff: "summoner",
	}},
	"HearingPowers":     {"node(id:$decided) ...on~Hearing viewerPowers", map[string]string{self: "canDecide kinds obstacles"}},
	"HearingStep":       {"node(id:$decided) ...on~Hearing timeline", map[string]string{self: "kind bySilence at"}},
	"Ruling":            {"node(id:$decided) ...on~Hearing ruling", map[string]string{self: "kind days spaces rank reason"}},
	"VillageRecord":     {"member(discordID:$author) villageRecord", map[string]string{self: "limitations limitationsNeeded recentInterdictions interdictionsNeeded months allowed"}},
	"SpaceConnection":   {"houses", map[string]string{inGuild: pageFields}},
	"SpaceEdge":         {"houses edges", map[string]string{inGuild: edgeFields}},
	"MotionConnection":  {"motions", map[string]string{members: pageFields}},
	"MotionEdge":        {"motions edges", map[string]string{members: edgeFields}},
	"HearingConnection": {"hearings", map[string]string{inGuild: pageFields}},
	"HearingEdge":       {"hearings edges", map[string]string{self: edgeFields}},
}

var villageWrites = []mutationAccess{
	{`retryAction(id: $action)`, "moderator admin"},
	{`setUpVillage`, "admin"},
	{`setCode(contact: "c", articles: [{title: "t", text: "t"}])`, "admin"},
	{`acceptCode`, "newcomer reader author moderator admin"},
	{`sponsor(discordID: $applicant)`, "reader author moderator admin"},
	{`createSpace(input: {name: "n", district: CENTRE})`, "admin"},
	{`openHouse(name: "n")`, "reader author moderator admin"},
	{`knock(houseID: $house)`, "newcomer reader author moderator admin"},
	{`setGuest(houseID: $house, discordID: $applicant, access: READ)`, "author moderator admin"},
	{`updateSpace(id: $house, input: {open: true})`, "author moderator admin"},
	{`linkSpace(id: $house, channelID: "40")`, "bot"},
	{`linkMessage(actionID: $action, channelID: "40", messageID: "42")`, "bot"},
	{`channelChanged(channelID: "40")`, "bot"},
	{`observeMessage(message: {channelID: "40", messageID: "41", authorDiscordID: $author, text: "t"})`, "bot"},
	{`moderateMessage(message: {channelID: "40", messageID: "41", authorDiscordID: $author, text: "t"}, reason: "r")`, "moderator admin"},
	{`setEmail(address: null)`, "newcomer reader author moderator admin"},
	{`confirmEmail(code: $code)`, "reader newcomer author moderator admin"},
	{`voteOnMotion(id: $motion, inFavour: true)`, "admin"},
	{`proposeMotion(text: "t")`, "admin"},
	{`nameDelegate(discordID: null)`, "owner"},
	{`setSeats(seats: [{key: "a", name: "a"}, {key: "b", name: "b"}])`, "owner"},
	{`summon(input: {discordID: $applicant, article: 1, facts: "f"})`, "moderator admin"},
	{`acknowledgeHearing(id: $summoned, stage: SUMMONED)`, "author"},
	{`defend(id: $summoned, text: "t")`, "author"},
	{`decideHearing(id: $summoned, input: {reason: "r"})`, "moderator admin"},
	{`carryOutHearing(id: $banishment, banish: false)`, "owner"},
	{`closeVillage`, "admin"},
}

func init() { maps.Copy(readAccess, villageReads) }

// furnishVillage makes the scene a village with one of everything.
func (f *furnished) furnishVillage(box *postbox) {
	s, applicant, doomed, admin := f.scene, f.Join("NEWCOMER"), f.Join("MEMBER"), f.viewers["admin"]
	s.becomeVillage()
	for _, visitor := range []stack.Client{f.viewers["newcomer"], applicant} {
		visitor.Call("AcceptCode", nil)
	}
	house := s.author.Call(`mutation { openHouse(name: "secret") { id } }`, nil).Get("id").Str
	applicant.Call(`mutation($id: ID!) { knock(houseID: $id) { id } }`, id(house))
	s.Owner.Call(`mutation($a: Snowflake, $b: Snowflake) { setSeats(seats: [{key: "a", name: "a", holderDiscordID: $a}, {key: "b", name: "b", holderDiscordID: $b}]) { seats { key } } }`,
		vars{"a": admin.ID, "b": f.Join("ADMIN").ID})
	motion := admin.Call(`mutation { proposeMotion(text: "secret") { id } }`, nil).Get("id").Str
	admin.Call("VoteOnMotion", vars{"id": motion, "inFavour": false})
	s.moderator.Call(`mutation($id: Snowflake!) { moderateMessage(message: {channelID: "4", messageID: "4", authorDiscordID: $id, text: "secret"}, reason: "r") }`, id(s.author.ID))

	decided, banishment := s.summon(s.author, "ORDINARY"), s.summon(doomed, "FRAUD")
	s.author.Call("Defend", vars{"id": decided, "text": "secret"})
	s.Owner.Call("DecideHearing", edit(decided, vars{"reason": "secret"}))
	doomed.Call("AcknowledgeHearing", vars{"id": banishment, "stage": "SUMMONED"})
	s.Owner.Call("DecideHearing", edit(banishment, vars{"kind": "BANISHMENT", "reason": "secret"}))
	doomed.Call("AcknowledgeHearing", vars{"id": banishment, "stage": "DECIDED"})

	code := box.askCode(s.t, s.reader, "secret@example.org")["code"].(string)
	failed := s.Bot.Call(`mutation { leaseActions(kinds: [SYNC_SPACE], first: 1) { id attempt } }`, nil).Get("0")
	s.fail(failed, vars{"kind": "PERMANENT"})
	maps.Copy(f.ids, map[string]string{
		"$action":   failed.Get("id").Str,
		"$newcomer": f.viewers["newcomer"].ID, "$house": house, "$motion": motion, "$applicant": applicant.ID, "$code": code,
		"$decided": decided, "$summoned": s.summon(s.author, "ORDINARY"), "$banishment": banishment,
	})
}
