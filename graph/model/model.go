// Package model gives gqlgen the few types that the domain doesn't already have under a plain name.
package model

import (
	"errors"
	"net"
	"net/url"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"ruche/ent"
	"ruche/server/library"
	"ruche/server/page"
	"ruche/server/rewards"
)

// Pages and their edges. gqlgen can't name an instance of a generic type by itself.
//
//nolint:revive // one comment for the whole list
type (
	ActionConnection          = page.Connection[*ent.Action]
	ActionEdge                = page.Edge[*ent.Action]
	BlacklistEntryConnection  = page.Connection[*ent.BlacklistEntry]
	BlacklistEntryEdge        = page.Edge[*ent.BlacklistEntry]
	EventConnection           = page.Connection[*ent.Event]
	EventEdge                 = page.Edge[*ent.Event]
	LedgerEntryConnection     = page.Connection[*ent.LedgerEntry]
	LedgerEntryEdge           = page.Edge[*ent.LedgerEntry]
	MemberConnection          = page.Connection[*ent.Member]
	MemberEdge                = page.Edge[*ent.Member]
	PostConnection            = page.Connection[*ent.Post]
	PostEdge                  = page.Edge[*ent.Post]
	ResourceVersionConnection = page.Connection[*ent.ResourceVersion]
	ResourceVersionEdge       = page.Edge[*ent.ResourceVersion]
	TagConnection             = page.Connection[*ent.Tag]
	TagEdge                   = page.Edge[*ent.Tag]
	CaseConnection            = page.Connection[*ent.ModerationCase]
	CaseEdge                  = page.Edge[*ent.ModerationCase]
	ReportConnection          = page.Connection[*ent.Report]
	ReportEdge                = page.Edge[*ent.Report]
	VoteConnection            = page.Connection[*ent.Vote]
	VoteEdge                  = page.Edge[*ent.Vote]
	StandingConnection        = page.Connection[*rewards.Row]
	StandingEdge              = page.Edge[*rewards.Row]
	SuggestionConnection      = page.Connection[*ent.Suggestion]
	SuggestionEdge            = page.Edge[*ent.Suggestion]
	SanctionConnection        = page.Connection[*ent.Sanction]
	SanctionEdge              = page.Edge[*ent.Sanction]
	AppealConnection          = page.Connection[*ent.Appeal]
	AppealEdge                = page.Edge[*ent.Appeal]
	WarningsConnection        = page.Connection[*ent.Warning]
	WarningsEdge              = page.Edge[*ent.Warning]
	SpaceConnection           = page.Connection[*ent.Space]
	SpaceEdge                 = page.Edge[*ent.Space]
	MotionConnection          = page.Connection[*ent.Motion]
	MotionEdge                = page.Edge[*ent.Motion]
	HearingConnection         = page.Connection[*ent.Hearing]
	HearingEdge               = page.Edge[*ent.Hearing]
)

// Server is the installation that answers.
type Server struct {
	PublicURL     string
	DiscordSignIn bool
}

// PublicURLIsLoopback reports whether the public URL works only on this machine.
func (s *Server) PublicURLIsLoopback() bool {
	parsed, err := url.Parse(s.PublicURL)
	if err != nil {
		return false
	}
	ip := net.ParseIP(parsed.Hostname())
	return parsed.Hostname() == "localhost" || ip.IsLoopback() || ip.IsUnspecified()
}

// UnmarshalUpload accepts a file that was read from a multipart request.
func UnmarshalUpload(input any) (library.Upload, error) {
	upload, ok := input.(library.Upload)
	if !ok {
		return upload, errors.New("send a file as a part of a multipart request")
	}
	return upload, nil
}

// MarshalUpload is never called, since Upload is only an input, but gqlgen asks for the pair.
func MarshalUpload(library.Upload) graphql.Marshaler { return graphql.Null }

// UnmarshalTime reads an instant that both databases can store.
func UnmarshalTime(input any) (time.Time, error) {
	text, _ := input.(string)
	instant, err := time.Parse(time.RFC3339Nano, text)
	if year := instant.UTC().Year(); err != nil || year < 1970 || year > 9999 {
		return instant, errors.New("give a time from 1970 to 9999, such as 2027-01-31T09:00:00Z")
	}
	return instant.UTC(), nil
}

// MarshalTime writes an instant in UTC, whatever the database's own time zone.
func MarshalTime(instant time.Time) graphql.Marshaler { return graphql.MarshalTime(instant.UTC()) }
