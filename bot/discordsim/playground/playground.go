// Package playground serves a page that stands for the Discord client. It shows a
// simulated guild as one person sees it, and acts as them.
//
// Whoever opens the page can be anyone, so it listens on loopback only and takes
// no order from another site.
package playground

import (
	"cmp"
	"embed"
	"fmt"
	"html/template"
	"net"
	"net/http"
	"sync"
	"time"

	"ruche/bot/discordsim"
)

const (
	policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
		"base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
	largestForm = 32 << 20
)

var (
	//go:embed *.html page.css page.js
	files     embed.FS
	templates = template.Must(template.ParseFS(files, "*.html"))
)

// Playground is a running page.
type Playground struct {
	sim     *discordsim.Sim
	guild   *discordsim.Guild
	port    string
	server  *http.Server
	running sync.WaitGroup
	// modals holds the *discordsim.Modal that each person has open, by their ID.
	modals sync.Map
}

// Start serves a guild's page on a free loopback port until [Playground.Close].
func Start(sim *discordsim.Sim, guild *discordsim.Guild) (*Playground, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, fmt.Errorf("playground: %w", err)
	}
	p := &Playground{sim: sim, guild: guild}
	_, p.port, _ = net.SplitHostPort(listener.Addr().String())
	p.server = &http.Server{Handler: p.guard(p.routes()), ReadHeaderTimeout: time.Minute}
	p.running.Go(func() { _ = p.server.Serve(listener) })
	return p, nil
}

// URL is the page's address.
func (p *Playground) URL() string { return "http://127.0.0.1:" + p.port }

// Close stops serving.
func (p *Playground) Close() {
	_ = p.server.Close()
	p.running.Wait()
}

func (p *Playground) routes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /page.css", http.FileServerFS(files))
	mux.Handle("GET /page.js", http.FileServerFS(files))
	mux.Handle("GET /{$}", p.serve(func(v *visit) { v.show(http.StatusOK) }))
	mux.Handle("GET /file", p.serve((*visit).download))
	mux.Handle("POST /suggest", p.serve((*visit).suggest))
	for path, act := range map[string]func(*visit) error{
		"/send": (*visit).send, "/post": (*visit).post, "/run": (*visit).run, "/submit": (*visit).submit,
		"/message": (*visit).useMessage, "/roles": (*visit).changeRole,
		"/join": (*visit).join, "/leave": (*visit).leave, "/unban": (*visit).unban,
	} {
		mux.Handle("POST "+path, p.serve(func(v *visit) { v.perform(act) }))
	}
	return mux
}

// guard refuses a form from another origin, and a host name that another site has pointed at this machine.
func (p *Playground) guard(next http.Handler) http.Handler {
	next = http.NewCrossOriginProtection().Handler(http.MaxBytesHandler(next, largestForm))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Host != "127.0.0.1:"+p.port && r.Host != "localhost:"+p.port {
			http.Error(w, "This page answers only at "+p.URL(), http.StatusMisdirectedRequest)
			return
		}
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		next.ServeHTTP(w, r)
	})
}

func (p *Playground) serve(handle func(*visit)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		v := &visit{Playground: p, w: w, r: r, Language: languageOf(r), View: r.URL.Query().Get("view")}
		as := cmp.Or(r.URL.Query().Get("as"), p.guild.Owner().ID)
		if v.Person = find(p.sim.People(), func(p *discordsim.Person) bool { return p.ID == as || p.Name == as }); v.Person == nil {
			http.Error(w, v.T("nobody"), http.StatusNotFound)
			return
		}
		v.enter(r.URL.Query().Get("channel"))
		handle(v)
	})
}

// find returns the first item that matches, or else the zero value.
func find[T any](items []T, matches func(T) bool) (found T) {
	for _, item := range items {
		if matches(item) {
			return item
		}
	}
	return found
}
