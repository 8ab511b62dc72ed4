package words

import (
	_ "embed" // the list
	"maps"
	"slices"
	"strings"
	"sync"
)

// LongestName is the most words that are read as one name.
const LongestName = 4

//go:embed aliases.txt
var aliasesFile string

// UsualGroups returns the groups of aliases that every community has.
func UsualGroups() (groups [][]string) {
	for line := range strings.Lines(aliasesFile) {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "#") {
			groups = append(groups, strings.Split(line, ", "))
		}
	}
	return groups
}

var usual = sync.OnceValue(func() Aliases { return NewAliases(UsualGroups()) })

// Aliases are a community's own. The nil value has only the usual ones.
type Aliases map[string][][]string

// NewAliases takes groups of names for one thing.
func NewAliases(groups [][]string) Aliases {
	aliases := Aliases{}
	for _, group := range groups {
		for _, name := range group {
			key := AliasKey(Folded(name))
			for _, other := range group {
				if folded := Folded(other); other != name && len(folded) > 0 {
					aliases[key] = append(aliases[key], folded)
				}
			}
		}
	}
	return aliases
}

// Of returns the other names of what some folded words name.
func (a Aliases) Of(name []string) [][]string {
	key := AliasKey(name)
	return slices.Concat(usual()[key], a[key])
}

// AliasKey is the same for "bases de données" and "base données", and for "node js" and "nodejs".
func AliasKey(name []string) string {
	var key strings.Builder
	for i, word := range name {
		if i == 0 || i == len(name)-1 || !IsFiller(word) {
			key.WriteString(Singular(word))
		}
	}
	return key.String()
}

// Near returns, in order, the aliases of one word that a folded word may be a mistyping of.
func (a Aliases) Near(word string) (near []string) {
	typed := []rune(word)
	for _, names := range slices.Concat(slices.Collect(maps.Values(usual())), slices.Collect(maps.Values(a))) {
		for _, name := range names {
			if _, ok := Near(typed, []rune(name[0])); ok && len(name) == 1 && !strings.ContainsAny(name[0], "+#") {
				near = append(near, name[0])
			}
		}
	}
	slices.Sort(near)
	return slices.Compact(near)
}
