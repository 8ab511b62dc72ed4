package discordsim

import (
	"bytes"
	"slices"
)

// Request is a request that the bot made to the API or to the CDN.
type Request struct {
	Method string
	// Path leaves out /api/v10 and the query.
	Path string
	// Body is the JSON body, or the payload_json of a multipart one.
	Body []byte
	// Reason is the decoded X-Audit-Log-Reason.
	Reason string
	// Status is that of the response, even if it was then lost.
	Status int
}

// String gives the method and the path.
func (r Request) String() string { return r.Method + " " + r.Path }

// Requests lists the requests that match any of the patterns, which are written
// as for [Sim.Inject], oldest first. With no pattern it lists them all.
func (s *Sim) Requests(patterns ...string) (requests []Request) {
	s.lock()
	defer s.unlock()
	for _, r := range s.requests {
		if len(patterns) == 0 || slices.ContainsFunc(patterns, r.matches) {
			r.Body = bytes.Clone(r.Body)
			requests = append(requests, r)
		}
	}
	return requests
}

// Violation is a refusal that can only be the bot's own bug: an invalid body, an
// unknown route, a breach of the gateway's protocol. A missing permission, a
// deleted channel or an injected fault is not one.
type Violation struct {
	// Request is the method and the path, or "gateway".
	Request string
	Problem string
}

// String gives the request and its problem.
func (v Violation) String() string { return v.Request + ": " + v.Problem }

// Violations lists the violations so far.
func (s *Sim) Violations() []Violation {
	s.lock()
	defer s.unlock()
	return slices.Clone(s.violations)
}

// TakeViolations lists the violations and forgets them, for a test that caused
// some on purpose.
func (s *Sim) TakeViolations() (taken []Violation) {
	s.lock()
	defer s.commit()
	taken, s.violations = s.violations, nil
	return taken
}
