// Package index finds and ranks one community's resources in memory. It knows no database, so both give the same order.
package index

import (
	"math"
	"slices"
	"strings"
	"time"

	"ruche/server/search/internal/words"
)

// Index is not safe for concurrent use, but searches only read it.
type Index struct {
	vocabulary
	// docs are by slot. A resource whose words change takes a new slot, and its former one has no status.
	docs       []doc
	slots      map[int]uint32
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

type doc struct {
	key, author, sharedAt int64
	link, checksum        uint64
	// terms are those of each field in turn, then the numbers of its tags. ends says where each field stops.
	terms           []uint32
	score, category int32
	ends            [fields]uint16
	status          Status
}

func (d *doc) in(part field) []uint32 {
	if part == 0 {
		return d.terms[:d.ends[0]]
	}
	return d.terms[d.ends[part-1]:d.ends[part]]
}

func (d *doc) tags() []uint32 { return d.terms[d.ends[fields-1]:] }

// New returns an empty index.
func New() *Index { return &Index{slots: map[int]uint32{}} }

// Put adds a resource, or replaces it.
func (ix *Index) Put(r Resource) {
	checksum := hash(r.Words)
	slot, known := ix.slots[r.Key]
	if !known || ix.docs[slot].checksum != checksum {
		if known {
			ix.docs[slot] = doc{}
		}
		slot = ix.add(r.Words)
		ix.slots[r.Key] = slot
	}
	d := &ix.docs[slot]
	d.key, d.author, d.sharedAt, d.checksum = int64(r.Key), int64(r.Author), r.SharedAt.UnixMicro(), checksum
	d.score, d.category, d.status = int32(r.Score), int32(ix.categories.number(r.Category)), r.Status
}

// Wasteful reports whether most of the index is former versions, so that it should be made anew.
func (ix *Index) Wasteful() bool { return len(ix.docs) > 2*len(ix.slots)+1000 }

func (ix *Index) add(stored string) uint32 {
	slot, content := uint32(len(ix.docs)), readStored(stored)
	d := doc{link: content.link}
	terms := make([]uint32, 0, 128)
	for part, line := range content.fields {
		for word := range strings.FieldsSeq(line) {
			if len(terms) < math.MaxUint16 {
				terms = append(terms, ix.post(word, slot, field(part)))
			}
		}
		d.ends[part] = uint16(len(terms))
	}
	for _, name := range content.tags {
		if _, known := ix.tags.numbers[name]; !known {
			name = strings.Clone(name)
		}
		terms = append(terms, ix.tags.number(name))
	}
	d.terms = slices.Clone(terms)
	ix.docs = append(ix.docs, d)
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
	// bySingular and byStem give the terms that have one.
	bySingular, byStem map[string][]uint32
}

type term struct {
	postings []posting
	letters  uint64
	filler   bool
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
		v.bySingular, v.byStem = map[string][]uint32{}, map[string][]uint32{}
	}
	number := v.words.number(word)
	v.terms = append(v.terms, term{letters: words.Letters([]rune(word)), filler: words.IsFiller(word)})
	for _, singular := range []string{words.Singular(word), words.Unversioned(word)} {
		if singular != "" {
			v.bySingular[singular] = append(v.bySingular[singular], number)
		}
	}
	for _, stem := range words.Stems(word) {
		v.byStem[stem] = append(v.byStem[stem], number)
	}
	return number
}
