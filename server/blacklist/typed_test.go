package blacklist

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent/blacklistentry"
	"ruche/server/fault"
	"ruche/server/textfilter"
)

// entryOf reads an entry written as "WORD casino".
func entryOf(line string) NewEntry {
	kind, value, _ := strings.Cut(line, " ")
	return NewEntry{Kind: blacklistentry.Kind(kind), Value: value}
}

var understoodEntries = map[string]string{
	"WORD ||mal.example^":               "DOMAIN mal.example",
	"DOMAIN ||mal.example^|":            "DOMAIN mal.example",
	"LINK ||mal.example/page^":          "LINK mal.example/page",
	"PHRASE 0.0.0.0 mal.example # pubs": "DOMAIN mal.example",
	"DOMAIN mal[.]example":              "DOMAIN mal.example",
	"LINK hxxps://mal[.]example/x":      "LINK https://mal.example/x",
	"LINK mal.example/*":                "DOMAIN mal.example",
	"WORD *.mal.example":                "DOMAIN *.mal.example",
	"WORD https://mal.example/x":        "LINK https://mal.example/x",
	"WORD *casino*":                     "WORD casino",
	"PHRASE « argent facile »":          "PHRASE argent facile",
	`DOMAIN "mal.example"`:              "DOMAIN mal.example",
}

var refusedEntries = map[string][]string{
	"another tool": {
		"DOMAIN @@||mal.example^", "WORD ||mal.example^$third-party", "WORD ||mal*.example^", "WORD |https://mal.example", "WORD mal.example##.pub",
		"WORD address=/mal.example/", "PHRASE 0.0.0.0 a.example b.example", "LINK mal.example/x^",
	},
	"ranges":              {"LINK 192.0.2.0/24"},
	"wildcard":            {"LINK mal.example/cours/*", "LINK mal.example/*/x", "LINK *.mal.example/x"},
	"regular expressions": {"WORD /casino/i", "WORD ^casino$", `WORD \bcasino\b`, "WORD casino|poker", "WORD cas[i1]no", "WORD argent.*facile", "WORD casino.*", `WORD mal\.example`},
	"several entries":     {"WORD casino,poker", "PHRASE a.example, b.example", "DOMAIN a.example;b.example"},
	"give a domain":       {"DOMAIN *.ru", "DOMAIN mal.*", "DOMAIN mal.example/page", "DOMAIN google.com/url?q=mal.example"},
	"no text could match": {"DOMAIN _dmarc.mal.example"},
	"at least one letter": {"WORD **", `PHRASE " "`},
}

func TestEntriesInOtherNotationsAreUnderstood(t *testing.T) {
	for typed, want := range understoodEntries {
		entry, err := entryOf(typed).check()
		assert.NoError(t, err, typed)
		assert.Equal(t, entryOf(want), entry, typed)
	}
}

func TestOrdinaryEntriesAreKeptAsTyped(t *testing.T) {
	for _, typed := range []string{
		"WORD node.js", "WORD c++", "WORD C#", "WORD F#sharp", "WORD #pub", "WORD f*ck", "WORD a$$", "WORD ^^", "WORD .ru", "WORD ||casino||", "WORD /kick", "WORD 💩",
		"PHRASE toi, dégage", "PHRASE rm -rf /", "PHRASE curl x | sh", "PHRASE va sur mal.example",
		"DOMAIN *.pub.example", "DOMAIN 192.0.2.7", "DOMAIN https://école.example/", "DOMAIN ad_server.mal.example",
		"LINK https://mal.example/", "LINK mal.example/a,b.html?q=c|d#e", "LINK mal.example/#intro", "LINK https://youtu.be/t0_Zz81-aQ_",
	} {
		entry, err := entryOf(typed).check()
		assert.NoError(t, err, typed)
		assert.Equal(t, entryOf(typed), entry)
	}
}

func TestEntriesThatCouldNeverMatchAreRefused(t *testing.T) {
	for advice, entries := range refusedEntries {
		for _, typed := range entries {
			_, err := entryOf(typed).check()
			assert.ErrorContains(t, err, advice, typed)
		}
	}
}

func FuzzCheck(f *testing.F) {
	for typed := range understoodEntries {
		f.Add(entryOf(typed).Value)
	}
	for _, entries := range refusedEntries {
		f.Add(entryOf(entries[0]).Value)
	}
	f.Fuzz(func(t *testing.T, value string) {
		for _, kind := range []string{"WORD", "PHRASE", "DOMAIN", "LINK"} {
			entry, err := entryOf(kind + " " + value).check()
			if err != nil {
				require.NotNil(t, fault.As(err), err)
				continue
			}
			require.True(t, textfilter.Findable(textfilter.Kind(entry.Kind), entry.Value))
			require.LessOrEqual(t, len(entry.Value), len(value))
		}
	})
}
