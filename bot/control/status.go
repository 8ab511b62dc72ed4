package control

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/jonboulle/clockwork"

	"ruche/bot/api"
	"ruche/bot/discord"
)

const (
	// reportEvery is a third of the silence after which the server says offline.
	reportEvery = 30 * time.Second
	// reportTimeout bounds a report, and so how long the last one delays the bot's exit.
	reportTimeout = 5 * time.Second
)

// Status tells the server how the bot is in each guild: at each change, at
// intervals, and when it leaves. It is safe for concurrent use.
type Status struct {
	API           api.Client
	Discord       *discord.Client
	Clock         clockwork.Clock
	Logger        *slog.Logger
	ContentIntent bool

	running sync.WaitGroup
	mu      sync.Mutex
	guilds  map[discord.ID]*presence
}

// presence is what there is to say of one guild. One goroutine says it, so reports keep their order.
type presence struct {
	changed  chan struct{}
	state    api.BotState
	restarts int
	// checked is false while the bot's permissions have to be read again.
	checked bool
}

// Obeyed reports that the bot has carried out an order. The guild's reports go on until ctx ends.
func (s *Status) Obeyed(ctx context.Context, guild discord.ID, order Order) {
	s.mu.Lock()
	if s.guilds == nil {
		s.guilds = map[discord.ID]*presence{}
	}
	if s.guilds[guild] == nil {
		p := &presence{changed: make(chan struct{}, 1), state: api.BotStateOffline}
		s.guilds[guild] = p
		s.running.Go(func() { s.keepReporting(ctx, guild, p) })
	}
	s.mu.Unlock()
	s.update(guild, func(p *presence) {
		p.state, p.restarts, p.checked = api.BotStateRunning, order.Restarts, false
		if order.Stopped {
			p.state = api.BotStateStopped
		}
	})
}

// Lost reports that the bot can no longer work in a guild.
func (s *Status) Lost(guild discord.ID) {
	s.update(guild, func(p *presence) { p.state = api.BotStateOffline })
}

// Recheck reads the bot's permissions again, and reports them.
func (s *Status) Recheck(guild discord.ID) { s.update(guild, func(p *presence) { p.checked = false }) }

// Wait returns once every guild's context has ended and its last report is sent.
func (s *Status) Wait() { s.running.Wait() }

func (s *Status) update(guild discord.ID, change func(*presence)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if p := s.guilds[guild]; p != nil {
		change(p)
		select {
		case p.changed <- struct{}{}:
		default:
		}
	}
}

func (s *Status) keepReporting(ctx context.Context, guild discord.ID, p *presence) {
	ticker := s.Clock.NewTicker(reportEvery)
	defer ticker.Stop()
	report := api.BotReportInput{State: api.BotStateOffline, MissingPermissions: []string{}, ReadsMessages: s.ContentIntent}
	for leaving := false; !leaving; {
		select {
		case <-p.changed:
		case <-ticker.Chan():
		case <-ctx.Done():
		}
		wasOffline := report.State == api.BotStateOffline
		s.refresh(ctx, guild, p, &report)
		if leaving = ctx.Err() != nil; leaving {
			report.State, report.LatencyMs = api.BotStateOffline, nil
		}
		if !wasOffline || report.State != api.BotStateOffline {
			s.send(ctx, guild, report)
		}
	}
}

// refresh brings a report up to date. A bot that is cut off from the gateway is offline.
func (s *Status) refresh(ctx context.Context, guild discord.ID, p *presence, report *api.BotReportInput) {
	s.mu.Lock()
	now := *p
	p.checked = true
	s.mu.Unlock()

	report.State, report.Restarts, report.LatencyMs = now.state, now.restarts, nil
	latency, connected := s.Discord.Latency()
	if !connected {
		report.State = api.BotStateOffline
	} else if latency > 0 {
		report.LatencyMs = new(int(latency.Milliseconds()))
	}
	if now.checked || now.state == api.BotStateOffline {
		return
	}
	missing, err := s.missingPermissions(ctx, guild)
	if err == nil {
		report.MissingPermissions = missing
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	p.checked = false // The next report tries again.
}

func (s *Status) missingPermissions(ctx context.Context, id discord.ID) ([]string, error) {
	ctx, cancel := context.WithTimeout(ctx, reportTimeout)
	defer cancel()
	guild, err := s.Discord.Guild(ctx, id)
	if err != nil {
		return nil, err
	}
	bot, err := s.Discord.OwnMember(ctx, id)
	names := []string{}
	for _, permission := range guild.Permissions(bot).Missing(discord.NeededPermissions) {
		names = append(names, permission.Name())
	}
	return names, err
}

// send finishes even when the bot is leaving, or a report could overtake the last.
func (s *Status) send(ctx context.Context, guild discord.ID, report api.BotReportInput) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), reportTimeout)
	defer cancel()
	if _, err := api.ReportBot(ctx, s.API.In(string(guild)), report); err != nil {
		s.Logger.Warn("could not report the bot's state", "guild", guild, "error", err)
	}
}
