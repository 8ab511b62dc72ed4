// Ruche is a library, with votes and XP, for Discord communities. This command holds the flags and the wiring.
package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"log/slog"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"
	"github.com/jonboulle/clockwork"

	"ruche/server"
	"ruche/server/backup"
	"ruche/server/store"
)

type commands struct {
	Serve     serveCommand     `cmd:"" help:"Run the server. With DISCORD_TOKEN set, run the bot too."`
	Bot       botCommand       `cmd:"" help:"Run the bot alone. It needs RUCHE_TOKEN and DISCORD_TOKEN."`
	Demo      demoCommand      `cmd:"" help:"Run the server and the bot against a simulated Discord, with no account needed."`
	Token     tokenCommand     `cmd:"" help:"Create, list and revoke API tokens."`
	LoginLink loginLinkCommand `cmd:"" help:"Print a link that signs someone in to the dashboard, once."`
	Backup    backupCommand    `cmd:"" help:"Write everything to one archive, also while a server runs."`
	Restore   restoreCommand   `cmd:"" help:"Load an archive into an empty database."`
	Import    importCommand    `cmd:"" help:"Bring XP, warnings, resources or a blacklist from another bot or a spreadsheet."`
	Data      dataCommand      `cmd:"" help:"Download or erase someone's personal data, on their behalf."`
	Verify    verifyCommand    `cmd:"" help:"Recompute every total and counter from the facts, and report what differs."`
	Doctor    doctorCommand    `cmd:"" help:"Check the database, the Discord token, intents, permissions and role order, and say what to fix."`
	Ready     readyCommand     `cmd:"" help:"Succeed if the server is ready. It is a health check."`
	Version   versionCommand   `cmd:"" help:"Print the version."`
}

// console is where a command writes: its results to out, and its log elsewhere.
type console struct {
	out    io.Writer
	logger *slog.Logger
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the process at once
	go tendMemory(ctx)
	if err := run(ctx, os.Args[1:], os.Stdout, os.Stderr); err != nil {
		fmt.Fprintln(os.Stderr, "ruche:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	if len(args) == 0 {
		args = []string{"--help"}
	}
	command, err := newParser(ctx, stdout, stderr).Parse(args)
	if err != nil {
		return fmt.Errorf("%w (see ruche --help)", err)
	}
	return command.Run(console{out: stdout, logger: slog.New(slog.NewTextHandler(stderr, nil))})
}

func newParser(ctx context.Context, stdout, stderr io.Writer) *kong.Kong {
	return kong.Must(&commands{},
		kong.Name("ruche"), kong.Description("A library, rewards and moderation for Discord communities."),
		kong.DefaultEnvars("RUCHE"), kong.Writers(stdout, stderr), kong.BindTo(ctx, (*context.Context)(nil)))
}

// databaseFlags say where the data is.
type databaseFlags struct {
	Data        string `default:"data" placeholder:"DIR" help:"Folder of the SQLite database (default: ${default})."`
	DatabaseURL string `placeholder:"URL" help:"PostgreSQL URL, used in place of SQLite."`
}

// mustExist is for a command that a mistyped folder must not give a new, empty database.
func (f databaseFlags) mustExist(ctx context.Context) error {
	db, err := store.OpenBare(f.config())
	if err != nil {
		return err
	}
	defer db.Close()
	if exists, err := db.Exists(ctx); !exists {
		return cmp.Or(err, backup.ErrNoDatabase)
	}
	return nil
}

func (f databaseFlags) openExisting(ctx context.Context) (*server.Domain, error) {
	if err := f.mustExist(ctx); err != nil {
		return nil, err
	}
	return server.Open(ctx, f.config())
}

func (f databaseFlags) config() store.Config {
	return store.Config{Dir: f.Data, URL: f.DatabaseURL, Clock: clockwork.NewRealClock()}
}
