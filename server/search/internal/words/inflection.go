package words

import (
	"regexp"
	"slices"
	"strings"

	"github.com/blevesearch/snowballstem"
	"github.com/blevesearch/snowballstem/english"
	"github.com/blevesearch/snowballstem/french"
)

// plurals are tried in order. Those in -ie and -y meet, so that "technologie" finds "technologies" in both languages.
var plurals = [][2]string{
	{"ss", "ss"}, {"ies", "y"}, {"ie", "y"}, {"s", ""},
	{"eaux", "eau"}, {"yaux", "yau"}, {"travaux", "travail"}, {"aux", "al"}, {"eux", "eu"}, {"oux", "ou"},
}

// Singular returns what a folded word and its plural have in common.
func Singular(word string) string {
	if len(word) <= 3 || IsName(word) {
		return word
	}
	for _, ending := range plurals {
		if root, found := strings.CutSuffix(word, ending[0]); found {
			return root + ending[1]
		}
	}
	return word
}

var (
	stemmable = regexp.MustCompile(`^[a-z]{3,}$`)
	// frenchEnding keeps the French stemmer from reading "media" or "audit" as a verb in the past.
	frenchEnding = regexp.MustCompile(`(?:e|er|ez|ir|en|ent|ant|eur|on|if|el)$`)
	versioned    = regexp.MustCompile(`^([a-z]{3,})\d{1,2}$`)
)

// Stems returns the roots of a folded word. It has several, since its language is unknown. Words that share one are alike.
func Stems(word string) []string {
	if !stemmable.MatchString(word) || IsName(word) || IsFiller(word) {
		return nil
	}
	singular := Singular(word)
	stems := []string{singular}
	add := func(stemmer func(*snowballstem.Env) bool, of string, shortest int) {
		env := snowballstem.NewEnv(of)
		stemmer(env)
		stem := env.Current()
		if last := len(stem) - 1; last >= 5 && stem[last] == stem[last-1] { // programm-e and program-ming
			stem = stem[:last]
		}
		if len(stem) >= shortest && !slices.Contains(stems, stem) {
			stems = append(stems, stem)
		}
	}
	add(english.Stem, word, 3)
	if frenchEnding.MatchString(singular) {
		add(french.Stem, withAccents(word), 4)
	}
	return stems
}

var accented = [][2]string{{"ees", "ées"}, {"ee", "ée"}, {"ites", "ités"}, {"ite", "ité"}, {"ieres", "ières"}, {"iere", "ière"}}

// withAccents gives back those by which the French stemmer knows an ending.
func withAccents(word string) string {
	for _, ending := range accented {
		if root, found := strings.CutSuffix(word, ending[0]); found {
			return root + ending[1]
		}
	}
	return word
}

// Unversioned returns html for html5, and otherwise "".
func Unversioned(word string) string {
	if parts := versioned.FindStringSubmatch(word); parts != nil {
		return parts[1]
	}
	return ""
}
