package core

import "time"

// Priority says how soon staff should look at a case.
type Priority string

// The priorities.
const (
	HighPriority   Priority = "HIGH"
	NormalPriority Priority = "NORMAL"
)

// Values lists the priorities for ent.
func (Priority) Values() []string { return names(HighPriority, NormalPriority) }

// Verdict is what staff decide of a case.
type Verdict string

// The verdicts.
const (
	Upheld      Verdict = "UPHELD"
	Dismissed   Verdict = "DISMISSED"
	Unjustified Verdict = "UNJUSTIFIED"
)

// Values lists the verdicts for ent.
func (Verdict) Values() []string {
	return names(Upheld, Dismissed, Unjustified)
}

// ReportedMessage is a message as it was when first reported.
type ReportedMessage struct {
	ChannelID       Snowflake `json:"channel"`
	MessageID       Snowflake `json:"message"`
	URL             string    `json:"url"`
	AuthorDiscordID Snowflake `json:"author"`
	AuthorName      string    `json:"authorName"`
	Text            string    `json:"text"`
	FileNames       []string  `json:"files"`
}

// CheatPattern is a way of cheating.
type CheatPattern string

// CheatEvidence is why cheating is suspected.
type CheatEvidence struct {
	Pattern  CheatPattern `json:"pattern"`
	Suspects []*Suspect   `json:"suspects"`
	TargetID *int         `json:"target,omitempty"`
	Acts     []CheatAct   `json:"acts"`
	From     time.Time    `json:"from"`
	Until    time.Time    `json:"until"`
}

// CheatAct is a vote on a resource or, with no voter, the sharing and deleting of one.
type CheatAct struct {
	VoterID    int `json:"voter,omitempty"`
	ResourceID int `json:"resource"`
}

// Suspect is someone whom the evidence names.
type Suspect struct {
	MemberID         int       `json:"member"`
	AccountCreatedAt time.Time `json:"accountCreatedAt"`
	InCase           int       `json:"inCase"`
	InAll            int       `json:"inAll"`
}

// VoteCount is how many of the acts are votes.
func (e *CheatEvidence) VoteCount() (count int) {
	for _, act := range e.Acts {
		if act.VoterID != 0 {
			count++
		}
	}
	return count
}

// ResourceCount is how many resources the acts are about.
func (e *CheatEvidence) ResourceCount() int {
	resources := map[int]bool{}
	for _, act := range e.Acts {
		resources[act.ResourceID] = true
	}
	return len(resources)
}
