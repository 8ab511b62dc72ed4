package index

import (
	"cmp"
	"slices"
)

// filter is a Filter in the index's own numbers.
type filter struct {
	Filter
	categories []int
	tags       [][2]uint32
}

func (s *search) filter(given Filter) *filter {
	f := &filter{Filter: given, categories: s.categories.values}
	for _, each := range given.Tags {
		category, hasCategory := s.categories.numbers[each.Category]
		if name, hasName := s.tags.numbers[each.Name]; hasCategory && hasName {
			f.tags = append(f.tags, [2]uint32{category, name})
		}
	}
	return f
}

func (f *filter) all(d *doc) bool { return f.category(d) && f.others(d) && f.tag(d) }

func (f *filter) category(d *doc) bool {
	return f.Category == nil || f.categories[d.category] == *f.Category
}

func (f *filter) tag(d *doc) bool {
	return f.Tags == nil || slices.ContainsFunc(f.tags, func(tag [2]uint32) bool {
		return tag[0] == uint32(d.category) && slices.Contains(d.tags(), tag[1])
	})
}

func (f *filter) others(d *doc) bool {
	return (f.Statuses == 0 || f.Statuses&d.status != 0) && (f.Author == nil || d.author != 0 && d.author == int64(*f.Author)) &&
		(f.Since == nil || d.sharedAt >= f.Since.UnixMicro()) && (f.Until == nil || d.sharedAt < f.Until.UnixMicro())
}

// Count is how many results have a value.
type Count[T cmp.Ordered] struct {
	Of      T
	Results int
}

// Counts returns how many results each category and each tag would give if it were the filter's, most first.
func (ix *Index) Counts(request Request) (categories []Count[int], tags []Count[string]) {
	s := ix.begin(request.Scope, request.Aliases)
	defer s.end()
	keeps := s.filter(request.Filter)
	byCategory, byTag := make([]int, len(ix.categories.values)), make([]int, len(ix.tags.values))
	for _, each := range s.answer(request.Text).hits {
		d := &s.docs[each.slot]
		if !keeps.others(d) {
			continue
		}
		if keeps.tag(d) {
			byCategory[d.category]++
		}
		if keeps.category(d) {
			for _, number := range d.tags() {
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
