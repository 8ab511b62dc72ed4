package sheet_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"ruche/server/fault"
	"ruche/server/imports/sheet"
)

var (
	field   = fault.Named("cell", "Cell", "Cellule")
	columns = sheet.Columns{"name": {"prenom"}, "xp": {"totalxp"}}
)

func TestATableReadsTheSameHoweverItWasSaved(t *testing.T) {
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("Prénom\tTotal XP\r\nZoé\t5\r\n")
	require.NoError(t, err)
	for file, line := range map[string]int{
		wide: 2, wide[2:]: 2, "\ufeffPrénom,Total XP\nZoé,5": 2, "Pr\xe9nom;Total XP\rZo\xe9;5\r": 2,
		"Prénom\n\nTOTAL_XP ; prénom;;\n;;\n 5; \"Zoé\";;\nTOTAL_XP ; prénom\n": 5, "\n```csv\r\nPrénom,Total XP\r\nZoé,5```\r\n": 4,
	} {
		text, err := sheet.Decode([]byte(file))
		require.NoError(t, err)
		rows, problems := sheet.FindTable(text, columns, "name").Rows()
		assert.Empty(t, problems)
		assert.Equal(t, []sheet.Row{{Line: line, Cells: map[string]string{"name": "Zoé", "xp": "5"}}}, rows, "%q", file)
	}
}

func TestBrokenFilesAreRefused(t *testing.T) {
	for _, file := range []string{"PK\x03\x04", "g\x82n\x82rique", "é and \xe9", "à and \xeb", "gratuit \xa8\xa4 vie"} {
		_, err := sheet.Decode([]byte(file))
		assert.Error(t, err, "%q", file)
	}
	rows, problems := sheet.FindTable("prenom,total xp\n15\" screen,1\nZoé,1,300\n\"Noé,2\nLéa,3", columns, "name").Rows()
	assert.Len(t, rows, 1)
	require.Len(t, problems, 2)
	assert.Equal(t, []int{3, 4}, []int{problems[0].Line, problems[1].Line})
}

func TestNumbersAndIDs(t *testing.T) {
	for _, cell := range []string{"25000", "25 000", "25\u202f000", "25,000", "25.000,00", "25'000", "25000.0", `="25000"`} {
		number, err := sheet.Whole(field, cell, 25000)
		require.NoError(t, err)
		assert.Equal(t, 25000, number, cell)
	}
	for _, cell := range []string{"", "-1", "2,5", "2.5k", "2E+4", "25001", "1 2"} {
		_, err := sheet.Whole(field, cell, 25000)
		assert.Error(t, err, cell)
	}
	id, err := sheet.ID(field, "<@!200000000000000001>")
	require.NoError(t, err)
	assert.Equal(t, "200000000000000001", id.String())
	_, err = sheet.ID(field, "2,10E+17")
	assert.ErrorContains(t, err, "spreadsheet")
}

func TestDates(t *testing.T) {
	for _, cell := range []string{
		"2026-03-14", "14/03/2026", "3/14/26 12:00 AM", "samedi 14 mars 2026 à 0h00", "March 14th, 2026", "14-Mar-26",
		"2026-03-13T22:30:00.5-01:30", "1773446400", "20260314",
		"sam. 14 mars 2026", "mar. 14 mars 2026", "Mar 14, 2026", "le 14/03/2026 à 0h", "Sat, 14 Mar 2026 00:00:00 GMT",
		"1773446400000", "1773446400000000", "1773446400000000000", "13417920000000000", "14/Mar/2026:03:00:00 +0300",
		"2026-03-14 01:00:00 +0100 CET", "Sat Mar 14 2026 01:00:00 GMT+0100 (heure normale d’Europe centrale)",
	} {
		at, err := sheet.Date(field, cell, "", time.UTC)
		require.NoError(t, err)
		assert.Equal(t, "2026-03-14T00:00:00Z", at.Format(time.RFC3339), cell)
	}
	for cell, cause := range map[string]string{"01/02/2026": "--dates", "31/02/2026": "isn’t a date", "46095": "isn’t a date"} {
		_, err := sheet.Date(field, cell, "", time.UTC)
		assert.ErrorContains(t, err, cause)
	}
	assert.Equal(t, sheet.DayFirst, sheet.OrderOf([]sheet.Row{{Cells: map[string]string{"date": "14/03/2026"}}}, "date"))
}

func TestWhatProgramsWriteForNoDate(t *testing.T) {
	for _, cell := range []string{"", "0", "-1", "-11644473600", "null", "1970-01-01T00:00:00.000Z", "0001-01-01T00:00:00Z", "0000-00-00 00:00:00"} {
		assert.True(t, sheet.NoDate(cell), cell)
	}
	assert.False(t, sheet.NoDate("01/02/2026"))
}

func FuzzDate(f *testing.F) {
	for _, seed := range []string{"13417920000000000", "14/Mar/2026:03:00:00 +0300", "sam. 14 mars 2026 à 0h GMT+01 (x)"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		if at, err := sheet.Date(field, cell, sheet.DayFirst, time.UTC); err == nil {
			assert.GreaterOrEqual(t, at.Year(), 1969)
		}
	})
}
