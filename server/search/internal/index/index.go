// Package index finds and ranks one community's resources in memory. It knows no database, so both give the same order.
package index

import (
	"strings"
	"time"

	"ruche/server/search/internal/words"
)

// Index is not safe for concurrent use, but searches only read it.
type Index struct {
	vocabulary
	// docs and states are by slot. A resource whose words change takes a new slot, and its former one has no status.
	// Neither holds a pointer, and what each match reads is kept small: a common word has tens of thousands.
	docs   []doc
	states []state
	slots  map[int]uint32
	// text holds the terms of each field, and tagged the numbers of the tags.
	text       [fields]column
	tagged     column
	categories numbering[int]
	tags       numbering[string]
}

// Status is where a resource stands. Several can be joined with |.
type Status uint8

// The statuses.
const (
	Active Status = 1 << iota
	Obsolete
	Deleted
	Removed
)

// Resource is what is known of one.
type Resource struct {
	Key, Category, Author, Score int
	Status                       Status
	SharedAt                     time.Time
	// Words is what Content.Words returned.
	Words string
}

type state struct {
	key      int
	score    int32
	category uint16
	status   Status
}

type doc struct {
	author         int
	sharedAt       int64
	link, checksum uint64
}

// column holds a list of numbers for each slot, end to end.
type column struct{ values, ends []uint32 }

func (c *column) at(slot uint32) []uint32 {
	if slot == 0 {
		return c.values[:c.ends[0]]
	}
	return c.values[c.ends[slot-1]:c.ends[slot]]
}

func (c *column) endSlot() { c.ends = append(c.ends, uint32(len(c.values))) }

// New returns an empty index.
func New() *Index { return &Index{slots: map[int]uint32{}} }

// Put adds a resource, or replaces it.
func (ix *Index) Put(r Resource) {
	checksum := hash(r.Words)
	slot, known := ix.slots[r.Key]
	if !known || ix.docs[slot].checksum != checksum {
		if known {
			ix.states[slot].status = 0
		}
		slot = ix.add(r.Words)
		ix.slots[r.Key] = slot
	}
	d, at := &ix.docs[slot], &ix.states[slot]
	d.author, d.sharedAt, d.checksum = r.Author, r.SharedAt.UnixMicro(), checksum
	at.key, at.score, at.category, at.status = r.Key, int32(r.Score), uint16(ix.categories.number(r.Category)), r.Status
}

// Wasteful reports whether most of the index is former versions, so that it should be made anew.
func (ix *Index) Wasteful() bool { return len(ix.docs) > 2*len(ix.slots)+1000 }

func (ix *Index) add(stored string) uint32 {
	slot, content := uint32(len(ix.docs)), readStored(stored)
	ix.docs, ix.states = append(ix.docs, doc{link: content.link}), append(ix.states, state{})
	for part, line := range content.fields {
		for word := range strings.FieldsSeq(line) {
			ix.text[part].values = append(ix.text[part].values, ix.post(word, slot, field(part)))
		}
		ix.text[part].endSlot()
	}
	for _, name := range content.tags {
		if _, known := ix.tags.numbers[name]; !known {
			name = strings.Clone(name)
		}
		ix.tagged.values = append(ix.tagged.values, ix.tags.number(name))
	}
	ix.tagged.endSlot()
	return slot
}

// numbering gives values small numbers, in the order in which they come.
type numbering[T comparable] struct {
	values  []T
	numbers map[T]uint32
}

func (n *numbering[T]) number(value T) uint32 {
	number, known := n.numbers[value]
	if !known {
		if n.numbers == nil {
			n.numbers = map[T]uint32{}
		}
		number, n.values = uint32(len(n.values)), append(n.values, value)
		n.numbers[value] = number
	}
	return number
}

// vocabulary is every word that a resource has or had. A search trusts none until it has found it in one that it may read.
type vocabulary struct {
	words numbering[string]
	terms []term
	// slight says, by term, which are fillers or one letter: they don't make a title longer.
	slight []bool
	// bySingular and byStem give the terms that have one, and versions gives html5 for html.
	bySingular, byStem, versions map[string][]uint32
}

type term struct {
	postings []posting
	letters  uint64
}

// posting is a slot whose resource has a term, with the first field in which it does.
type posting uint32

const fieldBits = 3

func (p posting) slot() uint32 { return uint32(p >> fieldBits) }

func (p posting) field() field { return field(p & (1<<fieldBits - 1)) }

func (v *vocabulary) post(word string, slot uint32, in field) uint32 {
	number, known := v.words.numbers[word]
	if !known {
		number = v.learn(strings.Clone(word))
	}
	if t := &v.terms[number]; len(t.postings) == 0 || t.postings[len(t.postings)-1].slot() != slot {
		t.postings = append(t.postings, posting(slot<<fieldBits|uint32(in)))
	}
	return number
}

func (v *vocabulary) learn(word string) uint32 {
	if v.byStem == nil {
		v.bySingular, v.byStem, v.versions = map[string][]uint32{}, map[string][]uint32{}, map[string][]uint32{}
	}
	number := v.words.number(word)
	v.terms = append(v.terms, term{letters: words.Letters([]rune(word))})
	v.slight = append(v.slight, words.IsFiller(word) || len(word) == 1)
	singular := words.Singular(word)
	v.bySingular[singular] = append(v.bySingular[singular], number)
	if name := words.Unversioned(word); name != "" {
		v.versions[name] = append(v.versions[name], number)
	}
	for _, stem := range words.Stems(word) {
		v.byStem[stem] = append(v.byStem[stem], number)
	}
	return number
}
