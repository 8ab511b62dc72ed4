package index

import (
	"cmp"
	"slices"
)

// filter is a Filter in an index's own numbers.
type filter struct {
	Filter
	ix   *Index
	tags [][2]uint32
}

func (ix *Index) filter(given Filter) *filter {
	f := &filter{Filter: given, ix: ix}
	for _, each := range given.Tags {
		category, hasCategory := ix.categories.numbers[each.Category]
		if name, hasName := ix.tags.numbers[each.Name]; hasCategory && hasName {
			f.tags = append(f.tags, [2]uint32{category, name})
		}
	}
	return f
}

func (f *filter) apply(hits []hit) []hit {
	drops := func(each hit) bool { return !f.category(each.slot) || !f.others(each.slot) || !f.tag(each.slot) }
	if !slices.ContainsFunc(hits, drops) {
		return hits
	}
	return slices.DeleteFunc(slices.Clone(hits), drops)
}

func (f *filter) category(slot uint32) bool {
	return f.Category == nil || f.ix.categories.values[f.ix.states[slot].category] == *f.Category
}

func (f *filter) tag(slot uint32) bool { return f.Tags == nil || f.hasTag(slot) }

func (f *filter) hasTag(slot uint32) bool {
	return slices.ContainsFunc(f.tags, func(tag [2]uint32) bool {
		return tag[0] == uint32(f.ix.states[slot].category) && slices.Contains(f.ix.tagged.at(slot), tag[1])
	})
}

func (f *filter) others(slot uint32) bool {
	d := &f.ix.docs[slot]
	return (f.Statuses == 0 || f.Statuses&f.ix.states[slot].status != 0) && (f.Author == nil || d.author != 0 && d.author == *f.Author) &&
		(f.Since == nil || d.sharedAt >= f.Since.UnixMicro()) && (f.Until == nil || d.sharedAt < f.Until.UnixMicro())
}

// Count is how many results have a value.
type Count[T cmp.Ordered] struct {
	Of      T
	Results int
}

// Counts returns how many results each category and each tag would give if it were the filter's, most first. Like a
// search, it reads the index.
func (r Result) Counts() (categories []Count[int], tags []Count[string]) {
	keeps, ix := r.filter, r.filter.ix
	byCategory, byTag := make([]int, len(ix.categories.values)), make([]int, len(ix.tags.values))
	for _, each := range r.unfiltered {
		if !keeps.others(each.slot) {
			continue
		}
		if keeps.tag(each.slot) {
			byCategory[ix.states[each.slot].category]++
		}
		if keeps.category(each.slot) {
			for _, number := range ix.tagged.at(each.slot) {
				byTag[number]++
			}
		}
	}
	return sorted(ix.categories.values, byCategory), sorted(ix.tags.values, byTag)
}

func sorted[T cmp.Ordered](values []T, results []int) (counts []Count[T]) {
	for i, value := range values {
		if results[i] > 0 {
			counts = append(counts, Count[T]{value, results[i]})
		}
	}
	slices.SortFunc(counts, func(a, b Count[T]) int { return cmp.Or(b.Results-a.Results, cmp.Compare(a.Of, b.Of)) })
	return counts
}
