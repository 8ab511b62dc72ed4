package textfilter

import (
	"slices"
	"strings"
)

// longestGap is the most that can stand between two letters of one word.
const longestGap = 5

// splitDoubt weighs the separators typed inside a word.
func (pl place) splitDoubt(p *pattern, word typedWord) doubt {
	var gaps []string
	for _, l := range word.typed[1:] {
		if len(l.gap) > longestGap {
			return innocent
		}
		if len(l.gap) > 0 {
			gaps = append(gaps, l.gap.String())
		}
	}
	switch {
	case len(gaps) == 0:
		return certain
	case p.size <= 2:
		return innocent
	case len(gaps) == len(word.typed)-1:
		return pl.spelledOutDoubt(p, gaps)
	}
	return pl.chunkDoubt(p, word, gaps)
}

// spelledOutDoubt is for a word typed letter by letter. A short one may be a
// list, a formula, a command's options, or part of a longer word: c a l c u l.
func (pl place) spelledOutDoubt(p *pattern, gaps []string) doubt {
	first, last := gaps[0], gaps[len(gaps)-1]
	spelledOn := pl.text.spellsOn(pl.start-1, -1, first) || pl.text.spellsOn(pl.end, 1, last)
	switch {
	case spelledOn && (p.size <= shortWord || p.size == shortWord+1 && !neverInnocent.holds(p.words[0].letters)):
		return innocent
	case p.size > shortWord:
		return certain
	}
	for _, gap := range gaps {
		sign := strings.TrimSpace(gap)
		if len([]rune(gap)) > 1 && strings.ContainsAny(sign, `,;'"+=<>()[]{}&`) || sign != "" && gap == " "+sign {
			return strong
		}
	}
	if p.size < shortWord && first != last {
		return fair
	}
	return certain
}

// spellsOn reports whether single letters go on past i, in the direction of
// step, with the same gap. A lone a or y is a French word, and doesn't count.
func (t glyphs) spellsOn(i, step int, gap string) bool {
	length := len([]rune(gap))
	for range 2 {
		from, at := i, i+step*length
		if step < 0 {
			from = at + 1
		}
		beyond := t.at(at + step)
		if t.at(at).class != letter || beyond.isAlphanumeric() || beyond.char == '\'' || t[from:from+length].String() != gap {
			return false
		}
		if t[at].latin != 'a' && t[at].latin != 'y' {
			return true
		}
		i = at + step
	}
	return true
}

// chunkDoubt is for a word cut into pieces, which may be words: la mer de Chine.
func (pl place) chunkDoubt(p *pattern, word typedWord, gaps []string) doubt {
	spaced := slices.ContainsFunc(gaps, func(gap string) bool { return strings.ContainsAny(gap, " \t\r\n'") })
	punctuated := slices.ContainsFunc(gaps, func(gap string) bool {
		return len(gap) > 1 && strings.ContainsAny(gap, ".,;:!?") || strings.ContainsAny(gap, "()[]=")
	})
	respelled := len(word.read.letters) != len(word.listed.letters) || word.accentAdded
	text := pl.text
	inSlug := text.has(pl.start-1, gaps[0]) && text.at(pl.start-2).isAlphanumeric() ||
		text.has(pl.end, gaps[0]) && text.at(pl.end+1).isAlphanumeric()
	switch {
	case punctuated, respelled && spaced:
		return innocent
	case word.isNumbered():
		return strong
	case word.isDisguised() && !spaced:
		return certain
	case len(word.listed.letters) <= shortWord && spaced:
		return strong
	case len(word.listed.letters) <= shortWord:
		return slight
	case len(gaps) > 1 && p.size > shortWord+1, !spaced && !inSlug:
		return certain
	case p.size > shortWord+1:
		return fair
	}
	return strong
}

// phraseGapDoubt weighs what stands between two words of a phrase. The end of
// a clause parts them; an ellipsis doesn't.
func phraseGapDoubt(p *pattern, gap glyphs) doubt {
	const shortestGlued = 7
	if len(gap) == 0 && p.size < shortestGlued {
		return strong
	}
	between := strings.ReplaceAll(gap.String(), "...", "")
	if !p.punctuated && strings.ContainsAny(between, ".,;:!?()") && strings.ContainsAny(between, " \t\r\n") && between != " . " {
		return innocent
	}
	return certain
}
