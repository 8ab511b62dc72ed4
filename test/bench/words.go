package main

import (
	"math/rand/v2"
	"strings"
)

// subjects are the commonest words, and the first tags.
const subjects = "javascript python cours données react tutoriel sécurité docker linux réseau guide débutant css html sql git " +
	"java php api tests algorithme framework projet exercices vidéo déploiement accessibilité typescript rust cloud"

const vocabularySize = 5000

// madeUp returns the nth word of a language of open syllables. It has at least that many.
func madeUp(n, syllables int) string {
	const consonants, vowels = "bdfglmnprstv", "aeiou"
	var word []byte
	for ; n > 0 || syllables > 0; syllables-- {
		word = append(word, consonants[n%len(consonants)], vowels[n/len(consonants)%len(vowels)])
		n /= len(consonants) * len(vowels)
	}
	return string(word)
}

// writer draws words by Zipf's law. The commonest is in about one resource in seven.
type writer struct {
	vocabulary []string
	ranks      *rand.Zipf
}

func newWriter(random *rand.Rand) *writer {
	w := &writer{strings.Fields(subjects), rand.NewZipf(random, 1.1, 50, vocabularySize-1)}
	for n := len(w.vocabulary); n < vocabularySize; n++ {
		w.vocabulary = append(w.vocabulary, madeUp(n*41, 3))
	}
	return w
}

func (w *writer) words(count int) string {
	words := make([]string, count)
	for i := range words {
		words[i] = w.vocabulary[w.ranks.Uint64()]
	}
	return strings.Join(words, " ")
}
