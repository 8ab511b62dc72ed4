package textfilter

import (
	"slices"
	"strings"
)

// inflections gives a word's regular French plural, first, then its feminines.
// A phrase takes the plural on all its words or, from three words, on its first or last.
func inflections(words []spelling) [][]spelling {
	if len(words) > 1 {
		return phrasePlurals(words)
	}
	var forms [][]spelling
	if form, ok := plural(words[0]); ok {
		forms = append(forms, []spelling{form})
	}
	for _, form := range feminines(words[0]) {
		forms = append(forms, []spelling{form}, []spelling{form.replaceEnd(0, "s")})
	}
	return forms
}

func phrasePlurals(words []spelling) [][]spelling {
	last := len(words) - 1
	all := slices.Clone(words)
	var forms [][]spelling
	changed := 0
	for i, word := range words {
		form, ok := plural(word)
		if !ok {
			continue
		}
		all[i] = form
		changed++
		if (i == 0 || i == last) && len(words) > 2 {
			one := slices.Clone(words)
			one[i] = form
			forms = append(forms, one)
		}
	}
	if changed > 1 || changed == 1 && len(forms) == 0 {
		forms = append(forms, all)
	}
	return forms
}

func plural(word spelling) (spelling, bool) {
	switch letters := word.letters; {
	case len(letters) < 3 || endsWith(letters, "s", "x", "z") || isDigit(letters[len(letters)-1]):
		return word, false
	case endsWith(letters, "au", "eu"):
		return word.replaceEnd(0, "x"), true
	case endsWith(letters, "al") && len(letters) > shortWord:
		return word.replaceEnd(1, "ux"), true
	}
	return word.replaceEnd(0, "s"), true
}

func feminines(word spelling) []spelling {
	switch letters := word.letters; {
	case len(letters) < 3:
		return nil
	case irregularFeminine(letters) != "":
		return []spelling{word.replaceEnd(len(letters), irregularFeminine(letters))}
	case endsWith(letters, "e") && word.endsLikeParticiple() && !endsWith(letters, "ee"):
		return []spelling{word.replaceEnd(0, "e")}
	case endsWith(letters, "on", "ien"):
		return []spelling{word.replaceEnd(0, "ne")}
	case len(letters) <= shortWord:
		// With an e, a short word is too often another: cul, cule; rat, rate.
		return nil
	case endsWith(letters, "eux", "eur"):
		return []spelling{word.replaceEnd(1, "se")}
	case endsWith(letters, "if"):
		return []spelling{word.replaceEnd(1, "ve")}
	case endsWith(letters, "el"):
		return []spelling{word.replaceEnd(0, "le")}
	case endsWith(letters, "ot", "et"):
		return []spelling{word.replaceEnd(0, "e"), word.replaceEnd(0, "te")}
	case endsWith(letters, "d", "t", "n", "i", "u", "al", "er", "ois", "ais"):
		return []spelling{word.replaceEnd(0, "e")}
	}
	return nil
}

func irregularFeminine(masculine string) string {
	switch masculine {
	case "nul":
		return "nulle"
	case "sot":
		return "sotte"
	case "fou":
		return "folle"
	case "gros":
		return "grosse"
	case "laid":
		return "laide"
	case "cocu":
		return "cocue"
	}
	return ""
}

func endsWith(word string, endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}
