package core

import "time"

// VillageRoles is the family of the newcomer role, among the bot's roles.
const VillageRoles = "village"

// Article is one article of a village's code.
type Article struct {
	Number int    `json:"number"`
	Title  string `json:"title"`
	Text   string `json:"text"`
}

// Seat is one seat of a council.
type Seat struct {
	Key      string `json:"key"`
	Name     string `json:"name"`
	HolderID *int   `json:"holder,omitempty"`
}

// Councillor is a name under which a member has sat on a council, or been its delegate.
type Councillor struct {
	MemberID int    `json:"member"`
	Name     string `json:"name"`
}

// Ballot is one vote on a motion.
type Ballot struct {
	VoterID  int  `json:"voter"`
	InFavour bool `json:"inFavour"`
	TieBreak bool `json:"tieBreak,omitempty"`
}

// Ruling is what staff decided of a hearing. Without a kind, there is no sanction.
type Ruling struct {
	Kind     *SanctionKind `json:"kind,omitempty"`
	Days     *int          `json:"days,omitempty"`
	SpaceIDs []int         `json:"spaces,omitempty"`
	Rank     *Rank         `json:"rank,omitempty"`
	Reason   string        `json:"reason"`
}

// HearingStepKind is what happened in a hearing.
type HearingStepKind string

// The steps of a hearing.
const (
	StepSummoned             HearingStepKind = "SUMMONED"
	StepSummonsAcknowledged  HearingStepKind = "SUMMONS_ACKNOWLEDGED"
	StepDefended             HearingStepKind = "DEFENDED"
	StepReminded             HearingStepKind = "REMINDED"
	StepOverdue              HearingStepKind = "OVERDUE"
	StepDecided              HearingStepKind = "DECIDED"
	StepDecisionAcknowledged HearingStepKind = "DECISION_ACKNOWLEDGED"
	StepApplied              HearingStepKind = "APPLIED"
	StepDropped              HearingStepKind = "DROPPED"
)

// HearingStep is one line of a hearing's timeline.
type HearingStep struct {
	Kind      HearingStepKind `json:"kind"`
	BySilence bool            `json:"bySilence,omitempty"`
	At        time.Time       `json:"at"`
}

// MessageRemoval is a message that the bot must delete, and perhaps copy first.
type MessageRemoval struct {
	ChannelID   Snowflake  `json:"channel"`
	MessageID   Snowflake  `json:"message"`
	ToChannelID *Snowflake `json:"to,omitempty"`
}

// MessageEdit is one of its own messages that the bot must write again.
type MessageEdit struct {
	ChannelID Snowflake `json:"channel"`
	MessageID Snowflake `json:"message"`
}

// Email is one that the server must send.
type Email struct {
	To      string `json:"to"`
	Subject string `json:"subject"`
	Body    string `json:"body"`
}
