// Package backup copies a whole database to an archive, and back. It knows the migrations and not the model, so that an
// archive of any release loads into either database.
package backup

import (
	"bufio"
	"compress/gzip"
	"database/sql"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	"ruche/ent/migrations"
)

// An archive is JSON lines in gzip, whose checksum covers them: a header, then for each table a section followed by
// one array a row, then a last section that counts the rows.
const (
	formatName    = "ruche-backup"
	formatVersion = 1
)

// The causes of a refusal.
var (
	ErrNoDatabase = errors.New("there is no Ruche database there: check --data or --database-url")
	ErrExists     = errors.New("the file already exists: choose another name, or remove it")
	ErrNotArchive = errors.New("the file is not a Ruche backup")
	ErrCut        = errors.New("the archive is cut short: copy it again")
	ErrDamaged    = errors.New("the archive is damaged")
	ErrTooNew     = errors.New("the archive was written by a newer version of Ruche: upgrade Ruche")
	ErrNotEmpty   = errors.New("the database is not empty: restore into a new folder or a new database")
)

// Summary says what an archive holds.
type Summary struct {
	Schema  int
	TakenAt time.Time
	Rows    int64
}

type header struct {
	Format  string    `json:"format"`
	Version int       `json:"version"`
	Schema  int       `json:"schema"`
	TakenAt time.Time `json:"takenAt"`
}

type section struct {
	Table   string   `json:"table,omitempty"`
	Columns []string `json:"columns,omitempty"`
	// LastID is the highest id ever given, so that the id of a deleted row isn't given again.
	LastID int64 `json:"lastID,omitempty"`
	// Rows is set in the last section alone.
	Rows *int64 `json:"rows,omitempty"`
}

type reader struct{ *bufio.Reader }

// openArchive reads the header, from the start of the file.
func openArchive(file io.ReadSeeker) (r reader, h header, err error) {
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return r, h, err
	}
	unzipped, err := gzip.NewReader(file)
	if errors.Is(err, gzip.ErrHeader) || errors.Is(err, io.EOF) {
		return r, h, ErrNotArchive
	} else if err != nil {
		return r, h, unreadable(err)
	}
	r = reader{bufio.NewReaderSize(unzipped, 1<<16)}
	line, err := r.ReadSlice('\n')
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, bufio.ErrBufferFull) {
		return r, h, unreadable(err)
	}
	_ = json.Unmarshal(line, &h) // check judges the header, once it has seen the checksum
	return r, h, nil
}

// check reads a whole archive, so that a bad one is refused before the database is touched.
func check(file io.ReadSeeker) (header, error) {
	r, h, err := openArchive(file)
	if err != nil {
		return h, err
	}
	if _, err := io.Copy(io.Discard, r); err != nil {
		return h, unreadable(err)
	}
	switch {
	case h.Format != formatName || h.Schema < 1:
		return h, ErrNotArchive
	case h.Version > formatVersion:
		return h, fmt.Errorf("%w (its format is version %d, and this binary knows %d)", ErrTooNew, h.Version, formatVersion)
	case h.Schema > migrations.Latest():
		return h, fmt.Errorf("%w (its schema is version %d, and this binary knows %d)", ErrTooNew, h.Schema, migrations.Latest())
	}
	return h, nil
}

func unreadable(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return ErrCut
	}
	return fmt.Errorf("%w: %w", ErrDamaged, err)
}

func (r reader) atRow() bool {
	next, _ := r.Peek(1) // the next read gives the error
	return string(next) == "["
}

func (r reader) read(into any) error {
	line, err := r.ReadBytes('\n')
	if err == nil {
		err = json.Unmarshal(line, into)
	}
	if err != nil {
		return unreadable(err)
	}
	return nil
}

// codec carries one type of column. JSON columns travel as strings, which tells NULL from null.
type codec struct {
	// cell returns where to scan a value, and what then gives it for the archive.
	cell func() (target any, value func() any)
	// parse gives a value of the archive, other than null, for a database.
	parse func(raw json.RawMessage, postgres bool) (any, error)
}

// codecs goes by the types that the SQLite migrations declare.
var codecs = map[string]codec{
	"integer":  newCodec(same[int64], plain[int64]),
	"real":     newCodec(same[float64], plain[float64]),
	"bool":     newCodec(same[bool], plain[bool]),
	"text":     newCodec(same[string], plain[string]),
	"datetime": newCodec(func(t time.Time) any { return t.UTC() }, plain[time.Time]),
	"blob":     newCodec(func(b []byte) any { return base64.StdEncoding.EncodeToString(b) }, plain[[]byte]),
	"json": newCodec(same[string], func(text string, postgres bool) any {
		if postgres {
			return text
		}
		return []byte(text) // as ent writes it
	}),
}

func same[T any](value T) any          { return value }
func plain[T any](value T, _ bool) any { return value }

func newCodec[T any](archived func(T) any, stored func(value T, postgres bool) any) codec {
	return codec{
		cell: func() (any, func() any) {
			var cell sql.Null[T]
			return &cell, func() any {
				if !cell.Valid {
					return nil
				}
				return archived(cell.V)
			}
		},
		parse: func(raw json.RawMessage, postgres bool) (any, error) {
			var value T
			err := json.Unmarshal(raw, &value)
			return stored(value, postgres), err
		},
	}
}
