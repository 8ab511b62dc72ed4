package cheat

// circles returns the habits of each group in which votes lead from any member to any other: the strongly connected
// components, by Tarjan's algorithm. Habits that lie on no circle are left out.
func circles(habits []habit) [][]habit {
	search := circleSearch{authors: map[int][]int{}, order: map[int]int{}, root: map[int]int{}}
	for _, h := range habits {
		search.authors[h.voter] = append(search.authors[h.voter], h.author)
	}
	var groups [][]habit
	position := map[int]int{}
	for _, h := range habits {
		if search.order[h.voter] == 0 {
			search.visit(h.voter)
		}
		root := search.root[h.voter]
		if root != search.root[h.author] {
			continue
		}
		if _, known := position[root]; !known {
			position[root] = len(groups)
			groups = append(groups, nil)
		}
		groups[position[root]] = append(groups[position[root]], h)
	}
	return groups
}

type circleSearch struct {
	// authors are those whom each member votes for.
	authors map[int][]int
	// order numbers members from 1 as they are visited; root is the order of the first member of their group.
	order, root map[int]int
	// open holds the visited members whose group isn't known yet.
	open []int
}

// visit returns the lowest order among the open members that can be reached from this one.
func (s *circleSearch) visit(member int) int {
	order, depth := len(s.order)+1, len(s.open)
	s.order[member] = order
	s.open = append(s.open, member)
	lowest := order
	for _, author := range s.authors[member] {
		if s.order[author] == 0 {
			lowest = min(lowest, s.visit(author))
		} else if s.root[author] == 0 {
			lowest = min(lowest, s.order[author])
		}
	}
	if lowest == order {
		for _, closed := range s.open[depth:] {
			s.root[closed] = order
		}
		s.open = s.open[:depth]
	}
	return lowest
}
