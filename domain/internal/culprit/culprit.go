// Package culprit finds a few items that conflict among many that do. It needs
// only a test of whether a set conflicts, which must stay true as the set grows.
package culprit

import "slices"

// Search runs tests until its budget is spent. From then on it takes each set
// to be free of conflict, so what it returns still conflicts but may be larger
// than need be.
type Search[T comparable] struct {
	// Conflicts tests a set, and says how much of the budget that took.
	Conflicts func([]T) (conflicts bool, work int)
	Budget    int

	conflicting, free [][]T
}

// remembered is the size of the largest sets whose tests are kept.
const remembered = 64

func (s *Search[T]) test(sets ...[]T) bool {
	set := slices.Concat(sets...)
	within := func(part, whole []T) bool {
		return len(part) <= len(whole) && !slices.ContainsFunc(part, func(item T) bool { return !slices.Contains(whole, item) })
	}
	if slices.ContainsFunc(s.conflicting, func(known []T) bool { return within(known, set) }) {
		return true
	}
	if s.Budget <= 0 || slices.ContainsFunc(s.free, func(known []T) bool { return within(set, known) }) {
		return false
	}
	conflicts, work := s.Conflicts(set)
	if s.Budget -= work; conflicts && len(set) <= remembered {
		s.conflicting = append(s.conflicting, set)
	} else if len(set) <= remembered {
		s.free = append(s.free, set)
	}
	return conflicts
}

// Irreducible returns a part of items that conflicts together with given, and
// from which none can be dropped. Earlier items are preferred. Given must not
// conflict alone. This is Junker's QuickXplain.
func (s *Search[T]) Irreducible(given, items []T) []T {
	if len(items) <= 1 || s.Budget <= 0 {
		return items
	}
	front, back := items[:len(items)/2], items[len(items)/2:]
	if s.test(given, front) {
		return s.Irreducible(given, front)
	}
	back = s.Irreducible(slices.Concat(given, front), back)
	if s.test(given, back) {
		return back
	}
	return slices.Concat(s.Irreducible(slices.Concat(given, back), front), back)
}

// Halve keeps one half of items for as long as that is enough for a conflict.
// It finds a lone culprit in few tests, and gives up on a crowd at once.
func (s *Search[T]) Halve(given, items []T) []T {
	if len(items) > 1 {
		for _, half := range [][]T{items[:len(items)/2], items[len(items)/2:]} {
			if s.test(given, half) {
				return s.Halve(given, half)
			}
		}
	}
	return items
}

// Smallest returns a conflict among items with as few members as any, or known
// if it finds none smaller. Every conflict holds an item from outside each set
// that is free of conflict. So it tries the smallest set that does, and if that
// is free of conflict, grows it into one more such set.
func (s *Search[T]) Smallest(items, known []T) []T {
	var outsides [][]T
	for size := 1; size < len(known) && s.Budget > 0; {
		steps := maxSteps
		candidate, found := hit(outsides, nil, size, &steps)
		switch {
		case steps <= 0:
			return known
		case !found:
			size++
		case s.test(candidate):
			return without(items, without(items, candidate))
		default:
			outsides = append(outsides, without(items, s.grow(candidate, without(items, candidate))))
		}
	}
	return known
}

// maxSteps bounds one search for a set that meets all the others.
const maxSteps = 20_000

// hit extends chosen by at most room items so that it meets each of sets.
func hit[T comparable](sets [][]T, chosen []T, room int, steps *int) ([]T, bool) {
	var missed []T
	for _, set := range sets {
		met := slices.ContainsFunc(set, func(item T) bool { return slices.Contains(chosen, item) })
		if !met && (missed == nil || len(set) < len(missed)) {
			missed = set
		}
	}
	if missed == nil {
		return chosen, true
	}
	for _, item := range missed {
		if *steps--; room == 0 || *steps <= 0 {
			break
		}
		if all, found := hit(sets, append(slices.Clip(chosen), item), room-1, steps); found {
			return all, true
		}
	}
	return nil, false
}

// grow adds to kept as many of items as leave it free of conflict.
func (s *Search[T]) grow(kept, items []T) []T {
	if len(items) == 0 || !s.test(kept, items) {
		return slices.Concat(kept, items)
	}
	if len(items) == 1 {
		return kept
	}
	return s.grow(s.grow(kept, items[:len(items)/2]), items[len(items)/2:])
}

func without[T comparable](items, these []T) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return slices.Contains(these, item) })
}
