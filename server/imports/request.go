package imports

import (
	"cmp"
	"context"

	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/imports/sheet"
	"ruche/server/library"
	"ruche/server/store"
)

// Request is an import that an admin sends through the API.
type Request struct {
	Kind              Kind
	File              library.Upload
	DryRun, KeepLevel bool
	Ladder, Category  *string
	Dates             *sheet.Order
}

// mostRemarks bounds each list of a summary.
const mostRemarks = 500

// Summary is a report whose lists are cut short.
type Summary struct {
	Imported                                            bool
	AddedCount, UnchangedCount, NoteCount, ProblemCount int
	Added, Notes, Problems                              []*sheet.Remark
}

// Import lets an admin import a file. No receipt is kept: it would hold members' names, and a repeat changes nothing.
func (s *Service) Import(ctx context.Context, request Request) (*Summary, error) {
	j := s.newJob(ctx, request.File.Data, Options{
		Kind: request.Kind, DryRun: request.DryRun, KeepLevel: request.KeepLevel, Ladder: *cmp.Or(request.Ladder, new("")),
		Category: *cmp.Or(request.Category, new("")), Dates: *cmp.Or(request.Dates, new(sheet.Order)),
	})
	_, err := store.Write(store.Lengthy(store.WithoutOnce(ctx)), s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (bool, error) {
		j.Progress = func(done, total int) { s.underWay.Store(tx.Community.ID, &Progress{Done: done, Total: total}) }
		defer s.underWay.Delete(tx.Community.ID)
		return true, j.apply(ctx, tx)
	})
	report, err := j.outcome(err)
	if err != nil {
		return nil, err
	}
	first := func(all []*sheet.Remark) []*sheet.Remark { return all[:min(len(all), mostRemarks)] }
	return &Summary{
		Imported:   !request.DryRun && len(report.Problems) == 0,
		AddedCount: len(report.Added), UnchangedCount: report.Unchanged, NoteCount: len(report.Notes), ProblemCount: len(report.Problems),
		Added: first(report.Added), Notes: first(report.Notes), Problems: first(report.Problems),
	}, nil
}

// Progress counts the rows of an import.
type Progress struct{ Done, Total int }

// Progress tells an admin how far this server has got with their community's import: 0 of 0 if it is running none.
func (s *Service) Progress(ctx context.Context) (*Progress, error) {
	viewer, err := auth.Reader(ctx, core.Admin)
	if err != nil {
		return nil, err
	}
	stored, _ := s.underWay.Load(viewer.Community.ID)
	progress, _ := stored.(*Progress)
	return cmp.Or(progress, &Progress{}), nil
}
