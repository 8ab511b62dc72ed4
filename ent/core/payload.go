package core

// NoticeKind says what a private notice is about.
type NoticeKind string

// The kinds of notice.
const (
	NoticeResourceObsolete   NoticeKind = "RESOURCE_OBSOLETE"
	NoticeResourceRemoved    NoticeKind = "RESOURCE_REMOVED"
	NoticeResourceRestored   NoticeKind = "RESOURCE_RESTORED"
	NoticeReported           NoticeKind = "REPORTED"
	NoticeCleared            NoticeKind = "CLEARED"
	NoticeCautioned          NoticeKind = "CAUTIONED"
	NoticeMessageRemoved     NoticeKind = "MESSAGE_REMOVED"
	NoticeReportUpheld       NoticeKind = "REPORT_UPHELD"
	NoticeReportDismissed    NoticeKind = "REPORT_DISMISSED"
	NoticeReportUnjustified  NoticeKind = "REPORT_UNJUSTIFIED"
	NoticeVoteAbusive        NoticeKind = "VOTE_ABUSIVE"
	NoticeCheatingConfirmed  NoticeKind = "CHEATING_CONFIRMED"
	NoticeRewards            NoticeKind = "REWARDS"
	NoticeXPAdjusted         NoticeKind = "XP_ADJUSTED"
	NoticeSuggestionApproved NoticeKind = "SUGGESTION_APPROVED"
	NoticeSuggestionRejected NoticeKind = "SUGGESTION_REJECTED"
	NoticeSanctioned         NoticeKind = "SANCTIONED"
	NoticeSanctionLifted     NoticeKind = "SANCTION_LIFTED"
	NoticeSanctionExpired    NoticeKind = "SANCTION_EXPIRED"
	NoticeWarningsReset      NoticeKind = "WARNINGS_RESET"
	NoticeAppealAccepted     NoticeKind = "APPEAL_ACCEPTED"
	NoticeAppealRefused      NoticeKind = "APPEAL_REFUSED"
	NoticeAdmitted           NoticeKind = "ADMITTED"
	NoticeKnocked            NoticeKind = "KNOCKED"
	NoticeInvitedToRead      NoticeKind = "INVITED_TO_READ"
	NoticeInvitedToWrite     NoticeKind = "INVITED_TO_WRITE"
	NoticeShownOut           NoticeKind = "SHOWN_OUT"
	NoticeContactRemoved     NoticeKind = "CONTACT_REMOVED"
	NoticeLinkRemoved        NoticeKind = "LINK_REMOVED"
	NoticeShouting           NoticeKind = "SHOUTING"
	NoticeMessageMoved       NoticeKind = "MESSAGE_MOVED"
	NoticeMotionProposed     NoticeKind = "MOTION_PROPOSED"
	NoticeMotionTied         NoticeKind = "MOTION_TIED"
	NoticeMotionClosed       NoticeKind = "MOTION_CLOSED"
	NoticeSummoned           NoticeKind = "SUMMONED"
	NoticeHearingDecided     NoticeKind = "HEARING_DECIDED"
	NoticeHearingDue         NoticeKind = "HEARING_DUE"
	NoticeBanishmentWaits    NoticeKind = "BANISHMENT_WAITS"
)

// Notice is a private message that the bot owes a member.
type Notice struct {
	Kind           NoticeKind `json:"kind"`
	Reason         *string    `json:"reason,omitempty"`
	XP             int        `json:"xp,omitempty"`
	VoidedXP       int        `json:"voidedXP,omitempty"`
	MessageURL     *string    `json:"messageURL,omitempty"`
	Excerpt        *string    `json:"excerpt,omitempty"`
	GuestDiscordID *Snowflake `json:"guest,omitempty"`
	Earnings       *Earnings  `json:"earnings,omitempty"`
}

// RoleChange lists the roles that the bot must give to a member and take from them.
type RoleChange struct {
	GrantIDs  []Snowflake `json:"grant"`
	RevokeIDs []Snowflake `json:"revoke"`
}
