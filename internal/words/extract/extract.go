//words:data
package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/constant"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/tanim-planner/tanim/internal/words"
)

const guide = "ui/internal/guide/pages"

// found is a constant message in the source.
type found struct {
	words.Entry
	nouns []string // from a nounsMark, if it stands under one
}

// finder gathers what the program can say.
type finder struct {
	root     string
	messages []found
	nouns    []noun
	flow     flow
}

// extract returns every message that the program under root can say, once, in the order of the source.
func extract(root string) ([]words.Entry, error) {
	root, err := filepath.Abs(root)
	if err != nil {
		return nil, err
	}
	mode := packages.NeedName | packages.NeedFiles | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	all, err := packages.Load(&packages.Config{Mode: mode, Dir: root}, "./...")
	if err != nil || packages.PrintErrors(all) > 0 {
		return nil, errors.Join(errors.New("the source did not load"), err)
	}
	slices.SortFunc(all, func(a, b *packages.Package) int { return strings.Compare(a.PkgPath, b.PkgPath) })
	f := finder{root: root, flow: flow{into: map[types.Object][]origin{}}}
	for _, pkg := range all {
		if strings.Contains(pkg.PkgPath, "/fixtures/") || pkg.Name == "viewtest" {
			continue
		}
		for _, file := range pkg.Syntax {
			f.read(pkg, file)
		}
		for _, path := range pkg.IgnoredFiles {
			if code, err := os.ReadFile(path); err != nil || !strings.HasSuffix(path, "_test.go") && strings.Contains(string(code), `/internal/words"`) {
				return nil, errors.Join(fmt.Errorf("%s is not built on every system, so move its messages to a file that is", path), err)
			}
		}
	}
	if err := f.readGuide(); err != nil {
		return nil, err
	}
	return f.entries()
}

func (f *finder) read(pkg *packages.Package, file *ast.File) {
	source, _ := filepath.Rel(f.root, pkg.Fset.File(file.Pos()).Name()) // both are absolute
	marks := nounMarks(pkg, file)
	ast.Inspect(file, func(node ast.Node) bool {
		f.flow.follow(pkg.TypesInfo, node)
		if call, ok := node.(*ast.CallExpr); ok && isNamed(pkg.TypesInfo.TypeOf(call), "Noun") && len(call.Args) == 2 {
			one, _ := constantOf(pkg.TypesInfo, call.Args[0])
			many, _ := constantOf(pkg.TypesInfo, call.Args[1])
			f.nouns = append(f.nouns, noun{one.ID, many.ID, slices.Contains(marks.at(node), apart)})
			return false
		}
		message, ok := constantOf(pkg.TypesInfo, node)
		if ok && message.ID != "" {
			message.Source = filepath.ToSlash(source)
			f.messages = append(f.messages, found{message, marks.at(node)})
		}
		return !ok
	})
}

// readGuide takes each paragraph of the guide, after the line that lists a topic's pages, as a message.
func (f *finder) readGuide() error {
	paths, _ := filepath.Glob(filepath.Join(f.root, guide, "*.md")) // the pattern is sound
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		_, text, _ := strings.Cut(string(content), "\n")
		for _, paragraph := range words.Paragraphs(text) {
			f.messages = append(f.messages, found{Entry: words.Entry{ID: string(paragraph), Source: guide + "/" + filepath.Base(path)}})
		}
	}
	return nil
}

func (f *finder) entries() (all []words.Entry, err error) {
	lowered, seen := f.flow.lowered(), map[string]bool{}
	for _, m := range f.messages {
		ids, err := f.expand(m)
		if err != nil {
			return nil, err
		}
		if lowered[m.ID] {
			ids = append(ids, string(words.Message(m.ID).Lower()))
		}
		for _, m.ID = range ids {
			if !seen[m.ID] {
				seen[m.ID], all = true, append(all, m.Entry)
			}
		}
	}
	return all, nil
}

func constantOf(info *types.Info, node ast.Node) (words.Entry, bool) {
	expr, _ := node.(ast.Expr)
	known := info.Types[expr]
	if known.Value == nil || !isNamed(known.Type, "Message") && !isNamed(known.Type, "Plural") {
		return words.Entry{}, false
	}
	return words.Entry{ID: constant.StringVal(known.Value), Plural: isNamed(known.Type, "Plural")}, true
}

func isNamed(t types.Type, name string) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == name && named.Obj().Pkg().Name() == "words"
}
