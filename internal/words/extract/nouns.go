//words:data
package main

import (
	"fmt"
	"go/ast"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/tanim-planner/tanim/internal/words"
)

// A sentence with {thing} in it is said of every noun, unless it stands under
// nounsMark. That either lists its nouns, or adds and removes some:
//
//	//words:nouns period year
//	//words:nouns +amount -source
//
// A noun that is declared under "//words:nouns apart" counts only where it is named.
const nounsMark, apart = "//words:nouns", "apart"

type noun struct {
	one, many string
	apart     bool
}

// marks holds what follows each nounsMark of a file, by the node that it is about.
type marks map[ast.Node][]string

func nounMarks(pkg *packages.Package, file *ast.File) marks {
	all := marks{}
	for node, groups := range ast.NewCommentMap(pkg.Fset, file, file.Comments) {
		for _, group := range groups {
			for _, comment := range group.List {
				if names, ok := strings.CutPrefix(comment.Text, nounsMark); ok {
					all[node] = strings.Fields(names)
				}
			}
		}
	}
	return all
}

// at returns the mark that is nearest around a node.
func (m marks) at(node ast.Node) []string {
	var nearest ast.Node
	for marked := range m {
		if marked.Pos() <= node.Pos() && node.End() <= marked.End() && (nearest == nil || marked.Pos() > nearest.Pos()) {
			nearest = marked
		}
	}
	return m[nearest]
}

// expand returns a message as it is said of each of its nouns, or as it is if it has none.
func (f *finder) expand(m found) (ids []string, err error) {
	if (words.Noun{}).Into(m.ID) == m.ID {
		return []string{m.ID}, nil
	}
	listed := false
	for _, name := range m.nouns {
		bare := strings.TrimLeft(name, "+-")
		if !slices.ContainsFunc(f.nouns, func(n noun) bool { return n.one == bare }) {
			return nil, fmt.Errorf("%s: %s names %q, which is no noun", m.Source, nounsMark, bare)
		}
		listed = listed || bare == name
	}
	for _, n := range f.nouns {
		has := func(sign string) bool { return slices.Contains(m.nouns, sign+n.one) }
		if has("") || has("+") || !listed && !n.apart && !has("-") {
			ids = append(ids, words.NewNoun(words.Message(n.one), words.Message(n.many)).Into(m.ID))
		}
	}
	return ids, nil
}
