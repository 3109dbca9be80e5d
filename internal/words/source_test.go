package words

import (
	"flag"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

var only = flag.String("only", "./domain/...,./internal/...,./ui/...,./cmd/...,./assets", "the packages whose text is checked")

// dataMark exempts a line, or the declaration or file that it stands above, whose
// text is no message: a vocabulary, a file's syntax or a synthetic name.
const dataMark = "//words:data"

var (
	prose       = regexp.MustCompile(`^[A-Z][a-z]+\b|[A-Za-z] [a-z]{2}|^ [a-z]{2,}|[a-z]{2} $|%\w [a-z]{2}|[a-z]{2} %\w`)
	placeholder = regexp.MustCompile(`\{(\w+)\}`)
	// supplied are the values that this package fills in itself.
	supplied = []string{"n", "cause", "thing", "things", "Thing", "Things"}
)

// source checks one file.
type source struct {
	*testing.T
	pkg    *packages.Package
	exempt map[int]bool // by line
}

func TestTheSourceSpeaksOnlyInWholeMessages(t *testing.T) {
	mode := packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	all, err := packages.Load(&packages.Config{Mode: mode, Dir: "../.."}, strings.Split(*only, ",")...)
	if err != nil || packages.PrintErrors(all) > 0 || len(all) == 0 {
		t.Fatal("the source did not load: ", err)
	}
	for _, pkg := range all {
		if strings.Contains(pkg.PkgPath, "/fixtures/") || pkg.Name == "viewtest" {
			continue
		}
		for _, file := range pkg.Syntax {
			s := source{t, pkg, map[int]bool{}}
			for node, groups := range ast.NewCommentMap(pkg.Fset, file, file.Comments) {
				for _, group := range groups {
					if slices.ContainsFunc(group.List, func(c *ast.Comment) bool { return strings.HasPrefix(c.Text, dataMark) }) {
						for line := s.line(node.Pos()); line <= s.line(node.End()); line++ {
							s.exempt[line] = true
						}
					}
				}
			}
			ast.Inspect(file, s.check)
		}
	}
}

func (s source) line(at token.Pos) int { return s.pkg.Fset.Position(at).Line }

func (s source) fault(node ast.Node, what string) {
	if !s.exempt[s.line(node.Pos())] {
		s.Errorf("%s: %s", s.pkg.Fset.Position(node.Pos()), what)
	}
}

func isNamed(t types.Type, names ...string) bool {
	named, ok := t.(*types.Named)
	return ok && named.Obj().Pkg() != nil && named.Obj().Pkg().Name() == "words" && slices.Contains(names, named.Obj().Name())
}

// check reports whether a node's parts are to be checked too.
func (s source) check(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.ImportSpec, *ast.Field:
		return false
	case *ast.CallExpr:
		if name := types.ExprString(node.Fun); name == "panic" || name == "regexp.MustCompile" {
			return false
		}
		s.checkCall(node)
	case *ast.BinaryExpr:
		if node.Op == token.ADD && (s.isSaid(node.X) && !s.isLayout(node.Y) || s.isSaid(node.Y) && !s.isLayout(node.X)) {
			s.fault(node, "a message is glued to other text; write the whole of it, or use words.Join")
		}
	}
	expr, ok := node.(ast.Expr)
	if known := s.pkg.TypesInfo.Types[expr]; ok && known.Value != nil && known.Value.Kind() == constant.String {
		_, isLiteral := expr.(*ast.BasicLit)
		switch text := constant.StringVal(known.Value); {
		case isNamed(known.Type, "Plural") && strings.Count(text, "|") != 1:
			s.fault(node, "a plural needs its two forms, with a bar between them")
		case isNamed(known.Type, "Message", "Plural", "Vocabulary"):
			return false
		case isLiteral && prose.MatchString(text):
			s.fault(node, "this text bypasses package words: "+known.Value.String())
		}
	}
	return true
}

func (s source) isSaid(expr ast.Expr) bool {
	call, ok := expr.(*ast.CallExpr)
	return ok && slices.ContainsFunc(call.Args, func(arg ast.Expr) bool { return isNamed(s.pkg.TypesInfo.TypeOf(arg), "Message", "Plural") })
}

// isLayout reports whether an expression ends in a constant line break or bullet.
func (s source) isLayout(expr ast.Expr) bool {
	if sum, ok := expr.(*ast.BinaryExpr); ok {
		expr = sum.Y
	}
	value := s.pkg.TypesInfo.Types[expr].Value
	return value != nil && strings.ContainsAny(constant.StringVal(value), "\n•-")
}

// checkCall holds a constant message to the values that stand beside it.
func (s source) checkCall(call *ast.CallExpr) {
	info := s.pkg.TypesInfo
	if to := info.Types[call.Fun]; to.IsType() && isNamed(to.Type, "Message", "Plural") && info.Types[call].Value == nil && s.pkg.Name != "words" {
		s.fault(call, "a message must be a constant")
	}
	signature, ok := info.TypeOf(call.Fun).(*types.Signature)
	if !ok || !signature.Variadic() || !strings.HasSuffix(signature.Params().At(signature.Params().Len()-1).Type().String(), "words.With") {
		return
	}
	wanted, given, complete := map[string]bool{}, map[string]bool{}, true
	for _, arg := range call.Args {
		values, isLiteral := arg.(*ast.CompositeLit)
		switch known := info.Types[arg]; {
		case isNamed(known.Type, "Message", "Plural") && known.Value == nil:
			return
		case isNamed(known.Type, "Message", "Plural"):
			for _, match := range placeholder.FindAllStringSubmatch(constant.StringVal(known.Value), -1) {
				wanted[match[1]] = true
			}
		case isNamed(known.Type, "With") && isLiteral:
			for _, entry := range values.Elts {
				given[constant.StringVal(info.Types[entry.(*ast.KeyValueExpr).Key].Value)] = true
			}
		case isNamed(known.Type, "With") || call.Ellipsis.IsValid():
			complete = false
		}
	}
	for _, name := range slices.Sorted(maps.Keys(wanted)) {
		if complete && !given[name] && !slices.Contains(supplied, name) {
			s.fault(call, "no value is given for {"+name+"}")
		}
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if !wanted[name] && !slices.Contains(supplied, name) {
			s.fault(call, "the message has no {"+name+"}")
		}
	}
}
