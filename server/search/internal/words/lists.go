package words

import (
	_ "embed" // the lists
	"strings"
)

var (
	//go:embed fillers.txt
	fillersFile string
	//go:embed names.txt
	namesFile string
	//go:embed ambiguous.txt
	ambiguousFile string

	fillers, names, ambiguous = sections(fillersFile), sections(namesFile), sections(ambiguousFile)
)

// The sections of fillers.txt.
const (
	// asking words make a search a question.
	asking = "asking"
	// verbs are fillers only in a question: « apprendre Go » may be a title.
	verbs = "verbs"
)

// sections reads a list of words, and gives each with the [section] that it is under.
func sections(file string) map[string]string {
	listed, section := map[string]string{}, ""
	for line := range strings.Lines(file) {
		switch line = strings.TrimSpace(line); {
		case strings.HasPrefix(line, "#"):
		case strings.HasPrefix(line, "["):
			section = strings.Trim(line, "[]")
		default:
			for word := range strings.FieldsSeq(line) {
				listed[word] = section
			}
		}
	}
	return listed
}

// IsFiller reports whether a folded word says nothing of a subject.
func IsFiller(word string) bool { return fillers[word] != "" && fillers[word] != verbs }

// IsName reports whether a folded word is the name of a technology, which is never read as another word.
func IsName(word string) bool { return names[word] != "" }

// IsAmbiguous reports whether a folded alias is an everyday word too.
func IsAmbiguous(name []string) bool { return len(name) == 1 && ambiguous[name[0]] != "" }
