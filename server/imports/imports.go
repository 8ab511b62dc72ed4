// Package imports brings in what a community kept in other bots and spreadsheets. An import is one transaction: it is
// kept whole or not at all, and a preview is an import that is undone.
package imports

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"

	"ruche/ent/event"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/imports/sheet"
	"ruche/server/library"
	"ruche/server/store"
)

// Kind is what a file holds.
type Kind string

// The kinds.
const (
	XP        Kind = "xp"
	Warnings  Kind = "warnings"
	Resources Kind = "resources"
	Blacklist Kind = "blacklist"
)

// LargestFile is in bytes.
const LargestFile = 64 << 20

// Options say how to import. Only the kind is required, and the ladder for warnings.
type Options struct {
	Kind   Kind
	DryRun bool
	// KeepLevel gives members their MEE6 level, in place of their XP.
	KeepLevel bool
	Ladder    string
	// Category is for the resources that name none.
	Category string
	// Dates is needed only when the file's own dates don't settle it.
	Dates sheet.Order
	// Progress is called after each row.
	Progress func(done, total int)
}

// Report is what an import did or, after a dry run or with any problem, would have done.
type Report struct {
	// Added describes each row that is new, and Unchanged counts those that were already there.
	Added     []*sheet.Remark
	Unchanged int
	// Notes are worth reading, but stop nothing.
	Notes    []*sheet.Remark
	Problems []*sheet.Remark
}

// Service runs imports.
type Service struct {
	store   *store.Store
	library *library.Service
	// underWay holds the Progress of an API request's import, by the key of its community.
	underWay sync.Map
}

// New returns the service.
func New(s *store.Store, resources *library.Service) *Service {
	return &Service{store: s, library: resources}
}

// errUndo is no refusal, so the transaction leaves no trace, not even a blacklist hit.
var errUndo = errors.New("the import is to be undone")

// Run imports a file into a community, by its key. The caller has checked who asks. Whatever is wrong with the file or
// the options is in the report; an error is an outage, or the context's.
func (s *Service) Run(ctx context.Context, communityID int, file []byte, options Options) (*Report, error) {
	j := s.newJob(ctx, file, options)
	return j.outcome(s.store.Transact(store.Lengthy(ctx), communityID, j.apply))
}

func (s *Service) newJob(ctx context.Context, file []byte, options Options) *job {
	return &job{Options: options, file: file, library: s.library, interrupted: ctx.Err}
}

// apply is the import's transaction.
func (j *job) apply(ctx context.Context, tx *store.Tx) error {
	j.tx = tx
	switch err := j.blame(0, j.run(ctx, j.file)); {
	case err != nil:
		return err
	case j.DryRun || len(j.Problems) > 0 || len(j.Added) == 0:
		return errUndo
	}
	return history.Record(ctx, tx, history.Entry{
		Kind: event.KindFileImported, TargetName: string(j.Kind), After: history.Values{"added": len(j.Added), "unchanged": j.Unchanged},
	})
}

// outcome takes the transaction's error.
func (j *job) outcome(err error) (*Report, error) {
	if err != nil && !errors.Is(err, errUndo) {
		return nil, err
	}
	for _, remarks := range [][]*sheet.Remark{j.Problems, j.Notes} {
		slices.SortStableFunc(remarks, func(a, b *sheet.Remark) int { return a.Line - b.Line })
	}
	return &j.Report, nil
}

// job is one import under way.
type job struct {
	Options
	Report
	file    []byte
	tx      *store.Tx
	library *library.Service
	roster  *roster
	// interrupted asks the caller's context, which a transaction's own outlives.
	interrupted func() error
	// rounded is set when every id of the file ends as a spreadsheet would leave it.
	rounded bool
	// cut has the lines of the resources whose texts were too long.
	cut []int
}

func (j *job) run(ctx context.Context, file []byte) error {
	if len(file) > LargestFile {
		return sheet.At(0, "The file is over %d MB. Split it.", "Le fichier dépasse %d Mo. Découpe-le.", LargestFile>>20)
	}
	text, err := sheet.Decode(file)
	if err != nil {
		return err
	}
	if strings.TrimSpace(text) == "" {
		return sheet.At(0, "The file is empty.", "Le fichier est vide.")
	}
	switch j.Kind {
	case XP:
		return j.xp(ctx, text)
	case Warnings:
		return j.warnings(ctx, text)
	case Resources:
		return j.resources(ctx, text)
	case Blacklist:
		return j.blacklist(ctx, text)
	}
	return sheet.At(0, "Import xp, warnings, resources or blacklist.", "Importe xp, warnings, resources ou blacklist.")
}

// blame puts a refusal in the report, and returns any other error.
func (j *job) blame(line int, err error) error {
	problem := remarkOf(line, err)
	if problem == nil {
		return err
	}
	j.Problems = append(j.Problems, problem)
	return nil
}

// remarkOf is nil for anything but a refusal.
func remarkOf(line int, err error) *sheet.Remark {
	if refusal := fault.As(err); refusal != nil {
		return &sheet.Remark{Line: line, Text: refusal.Message}
	}
	remark, _ := errors.AsType[*sheet.Remark](err)
	return remark
}

// each goes on after a refusal, so that one run reports every bad row.
func (j *job) each(rows []sheet.Row, add func(sheet.Row) error) error {
	if len(rows)+len(j.Problems)+len(j.Notes) == 0 {
		return sheet.At(0, "The file holds nothing to import as %s.", "Le fichier ne contient rien à importer comme %s.", j.Kind)
	}
	if j.Dates == "" {
		j.Dates = sheet.OrderOf(rows, "date")
	}
	j.rounded = allRounded(rows)
	for i, row := range rows {
		if err := errors.Join(j.interrupted(), j.blame(row.Line, add(row))); err != nil {
			return err
		}
		if j.Progress != nil {
			j.Progress(i+1, len(rows))
		}
	}
	return nil
}

func (j *job) added(row sheet.Row, en, fr string, args ...any) {
	j.Added = append(j.Added, sheet.At(row.Line, en, fr, args...))
}

func (j *job) note(line int, en, fr string, args ...any) {
	j.Notes = append(j.Notes, sheet.At(line, en, fr, args...))
}
