package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

// process is a command that runs until the test ends.
type process struct {
	t     *testing.T
	lines *bufio.Scanner
}

func launch(t *testing.T, args ...string) *process {
	ctx, cancel := context.WithCancel(t.Context())
	output, writer := io.Pipe()
	ended := make(chan error)
	go func() {
		err := run(ctx, args, writer, writer)
		writer.CloseWithError(err)
		ended <- err
	}()
	t.Cleanup(func() {
		cancel()
		_, _ = io.Copy(io.Discard, output)
		assert.NoError(t, <-ended)
	})
	return &process{t, bufio.NewScanner(output)}
}

// until returns what the command prints, up to the line that holds the text.
func (p *process) until(text string) (printed string) {
	for p.lines.Scan() {
		if printed += p.lines.Text() + "\n"; strings.Contains(p.lines.Text(), text) {
			return printed
		}
	}
	p.t.Fatalf("the command ended (%v) without printing %q:\n%s", p.lines.Err(), text, printed)
	return ""
}

func (p *process) url() string {
	return regexp.MustCompile(`http://\S+`).FindString(p.until("listening on"))
}

func execute(t *testing.T, args ...string) (string, error) {
	var out strings.Builder
	err := run(t.Context(), args, &out, io.Discard)
	return out.String(), err
}

func ask(t *testing.T, url, token, query string) string {
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url+"/graphql", strings.NewReader(`{"query": "`+query+`"}`))
	require.NoError(t, err)
	request.Header, request.Close = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + token}}, true
	response, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return string(body)
}

// TestMain keeps the developer's own settings out of the commands.
func TestMain(m *testing.M) {
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); name == "DISCORD_TOKEN" || strings.HasPrefix(name, "RUCHE_") && name != "RUCHE_DISCORD_OPENAPI" {
			_ = os.Unsetenv(name)
		}
	}
	m.Run()
}

func TestTokensAreManagedWhileTheServerRuns(t *testing.T) {
	t.Setenv("RUCHE_DATA", filepath.Join(t.TempDir(), "données #1 100%?"))
	t.Setenv("RUCHE_PUBLIC_URL", "https://ruche.example.org/")
	server := launch(t, "serve", "--listen", "127.0.0.1:0")
	url := server.url()
	server.until("no bot runs")

	printed, err := execute(t, "token", "create", "--scope", "bot", "--name", "essai")
	require.NoError(t, err)
	require.Regexp(t, `^ruche_\w+\n$`, printed)
	token := strings.TrimSpace(printed)
	assert.JSONEq(t, `{"data": {"server": {"publicURL": "https://ruche.example.org", "publicURLIsLoopback": false}}}`,
		ask(t, url, token, "{ server { publicURL publicURLIsLoopback } }"))
	assert.FileExists(t, filepath.Join(os.Getenv("RUCHE_DATA"), "ruche.db"))

	listed, err := execute(t, "token", "list")
	require.NoError(t, err)
	assert.Regexp(t, `1 +bot .* essai`, listed)
	_, err = execute(t, "token", "revoke", "1")
	require.NoError(t, err)
	assert.Contains(t, ask(t, url, token, "{ viewer { rank } }"), "UNAUTHENTICATED")
}

func TestServeRunsTheBotAndOutlivesItsBadToken(t *testing.T) {
	sim := simtest.Start(t, discordsim.Options{})
	args := []string{"serve", "--listen", "127.0.0.1:0", "--discord-url", sim.URL(), "--data", t.TempDir()}

	t.Setenv("DISCORD_TOKEN", sim.Token())
	launch(t, args...).until("oauth2/authorize")

	t.Setenv("DISCORD_TOKEN", "wrong")
	server := launch(t, args...)
	url := server.url()
	assert.Contains(t, server.until("the bot has stopped"), "token")
	assert.Contains(t, ask(t, url, "unknown", "{ viewer { rank } }"), "UNAUTHENTICATED", "the API still answers")
}

func TestMistakesAreExplained(t *testing.T) {
	t.Setenv("RUCHE_DATA", t.TempDir())
	for command, cause := range map[string]string{
		"serve --public-url ruche.example.org":                       "--public-url must be an http or https URL",
		"serve --listen nowhere":                                     "--listen",
		"serve --listen 127.0.0.1:0 --database-url mysql://u:pw@h/d": "must look like postgres://",
		"bot --server http://127.0.0.1:1":                            "set RUCHE_TOKEN",
		"bot --server http://127.0.0.1:1 --shard 2 --shards 2":       "no shard 2 of 2",
		"bot --server http://127.0.0.1:1 --lease 1s":                 "--lease must be",
		"token create --scope root":                                  "--scope",
		"token create --scope read":                                  "name the community and the member",
		"token create --scope member --community 1 --member 2":       "has no member 2",
		"token revoke 7":                                             "no working token",
	} {
		_, err := execute(t, strings.Fields(command)...)
		assert.ErrorContains(t, err, cause, command)
	}
}
