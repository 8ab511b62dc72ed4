package discordsim

import (
	"cmp"
	"errors"
	"maps"
	"net/http"
	"regexp"
	"strconv"
	"strings"
)

// response is an HTTP response, ready to be sent once the lock is released.
type response struct {
	status      int
	contentType string
	header      http.Header
	body        []byte
}

// created marks a handler's result as a 201.
type created struct{ value any }

// unknownRoute is the 404 of a route that Discord lacks or that is not simulated.
type unknownRoute struct{}

func (unknownRoute) Error() string { return "unknown route, or one that is not simulated" }
func (unknownRoute) Unwrap() error { return statusError(http.StatusNotFound) }

// serve adapts a handler to HTTP. Only the handler runs under the lock, so a
// slow client delays nobody.
func (s *Sim) serve(handle handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		c, err := readCall(r)
		if err != nil {
			return // The client left before it had sent its request.
		}
		answer, lost := s.answer(c, handle)
		if lost {
			cut(w)
			return
		}
		maps.Copy(w.Header(), answer.header)
		if answer.body != nil {
			w.Header().Set("Content-Type", answer.contentType)
			w.Header().Set("Content-Length", strconv.Itoa(len(answer.body)))
		}
		w.WriteHeader(answer.status)
		_, _ = w.Write(answer.body)
	}
}

// answer applies a fault or runs the handler, and logs the request.
func (s *Sim) answer(c *call, handle handler) (answer response, lost bool) {
	s.lock()
	defer s.commit()
	logged := Request{Method: c.Method, Path: strings.TrimPrefix(c.URL.Path, apiPrefix), Body: c.body, Reason: c.reason}
	fault := s.takeFault(logged)
	if fault != nil && !fault.loseReply {
		answer = fault.response
	} else if result, err := handle(c); err == nil {
		answer = resultResponse(result)
	} else {
		answer = errorResponse(err)
		if code, _ := errors.AsType[Code](err); code.blamesBot() || errors.Is(err, unknownRoute{}) {
			s.violations = append(s.violations, Violation{logged.String(), err.Error()})
		}
	}
	logged.Status = answer.status
	s.requests = append(s.requests, logged)
	return answer, fault != nil && fault.loseReply
}

var userAgent = regexp.MustCompile(`^DiscordBot \(\S+, [^)]+\)`)

// namingItself refuses a request whose User-Agent is not "DiscordBot (url, version)".
func namingItself(handle handler) handler {
	return func(c *call) (any, error) {
		if !userAgent.MatchString(c.UserAgent()) {
			return nil, Blocked
		}
		return handle(c)
	}
}

// guard puts before a handler the checks that all routes of the API share.
func (s *Sim) guard(route string, handle handler) handler {
	return func(c *call) (any, error) {
		if needsBotToken(route) && c.Header.Get("Authorization") != "Bot "+s.token {
			return nil, statusError(http.StatusUnauthorized)
		}
		if err := cmp.Or(c.malformed, s.resolvePath(c)); err != nil {
			return nil, err
		}
		if err := s.spec.validate(route, c); err != nil {
			return nil, err
		}
		return handle(c)
	}
}

// resolvePath finds the guild, role and channel that the path names, and checks
// that the bot can reach them.
func (s *Sim) resolvePath(c *call) (err error) {
	if id := c.PathValue("application_id"); id != "" && id != s.bot.ID {
		return WrongApplication
	}
	if id := c.PathValue("guild_id"); id != "" {
		if c.guild = s.guilds[id]; c.guild == nil || !c.guild.hasBot() {
			return UnknownGuild
		}
	}
	if id := c.PathValue("role_id"); id != "" {
		if c.role = c.guild.role(id); c.role == nil {
			return UnknownRole
		}
	}
	if id := c.PathValue("channel_id"); id != "" {
		c.channel, err = s.channelFor(s.bot.ID, id)
	}
	return err
}

func jsonResponse(status int, value any) response {
	return response{status: status, contentType: "application/json", body: encode(value)}
}

func resultResponse(result any) response {
	switch result := result.(type) {
	case nil:
		return response{status: http.StatusNoContent}
	case response:
		return result
	case created:
		return jsonResponse(http.StatusCreated, result.value)
	default:
		return jsonResponse(http.StatusOK, result)
	}
}

func errorResponse(err error) response {
	if limit, ok := errors.AsType[rateLimit](err); ok {
		return limit.response()
	}
	if status, ok := errors.AsType[statusError](err); ok {
		return jsonResponse(int(status), object{"code": 0, "message": status.Error()})
	}
	code, _ := errors.AsType[Code](err)
	body := object{"code": int(code), "message": code.message()}
	if problems, ok := errors.AsType[formError](err); ok {
		body["errors"] = problems.tree()
	}
	return jsonResponse(code.status(), body)
}
