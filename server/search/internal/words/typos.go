package words

import "slices"

// Typos is how many mistakes a folded word of that length may hold.
func Typos(word []rune) int {
	switch {
	case len(word) >= 8:
		return 2
	case len(word) >= 3:
		return 1
	}
	return 0
}

// Near returns how many mistakes make one word of the other, and whether someone may have made that many. A mistake is a
// letter too many, too few or wrong, or two letters swapped. A short word leaves less room: its first letter is right or
// swapped, and one of three letters can only have them swapped.
func Near(typed, meant []rune) (mistakes int, near bool) {
	most := Typos(typed)
	if max(len(typed)-len(meant), len(meant)-len(typed)) > most || len(meant) < 3 {
		return 0, false
	}
	if len(typed) <= 5 && typed[0] != meant[0] && (typed[0] != meant[1] || typed[1] != meant[0]) {
		return 0, false
	}
	if len(typed) == 3 && Letters(typed) != Letters(meant) {
		return 0, false
	}
	mistakes = distance(typed, meant)
	if mistakes == 2 && len(typed) >= 6 && slices.Equal(slices.Sorted(slices.Values(typed)), slices.Sorted(slices.Values(meant))) {
		return mistakes, true // the right letters, as in "phyton"
	}
	return mistakes, mistakes <= most
}

// Letters is the set of a word's letters, in bits. One mistake changes at most two.
func Letters(word []rune) (set uint64) {
	for _, letter := range word {
		set |= 1 << (letter % 64)
	}
	return set
}

// distance is the optimal string alignment distance.
func distance(a, b []rune) int {
	var rows [3][longest + 3]int
	earlier, last, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		last[j] = j
	}
	for i := 1; i <= len(a); i++ {
		row[0] = i
		for j := 1; j <= len(b); j++ {
			replaced := last[j-1]
			if a[i-1] != b[j-1] {
				replaced++
			}
			row[j] = min(replaced, last[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], earlier[j-2]+1)
			}
		}
		earlier, last, row = last, row, earlier
	}
	return last[len(b)]
}
