//words:data
package main

import (
	"go/ast"
	"go/types"
)

// flow finds the messages that may reach a call of Message.Lower. It takes a
// field as one place for all values of its struct, so it errs towards too many.
type flow struct {
	into  map[types.Object][]origin // a variable, a field, a parameter, or a function for its results
	lower []origin
}

// origin is a constant message, or a place that may hold one.
type origin struct {
	message string
	place   types.Object
}

// follow notes where one node of the source puts messages.
func (f *flow) follow(info *types.Info, node ast.Node) {
	put := func(to types.Object, from ast.Expr) {
		if to != nil && from != nil {
			f.into[to] = append(f.into[to], origins(info, from)...)
		}
	}
	switch node := node.(type) {
	case *ast.AssignStmt:
		for i, to := range node.Lhs {
			put(placeOf(info, to), node.Rhs[min(i, len(node.Rhs)-1)])
		}
	case *ast.ValueSpec:
		for i := 0; i < len(node.Names) && len(node.Values) > 0; i++ {
			put(info.ObjectOf(node.Names[i]), node.Values[min(i, len(node.Values)-1)])
		}
	case *ast.RangeStmt:
		put(placeOf(info, node.Key), node.X)
		put(placeOf(info, node.Value), node.X)
	case *ast.FuncDecl:
		for inner := range ast.Preorder(node) {
			if exit, ok := inner.(*ast.ReturnStmt); ok {
				for _, result := range exit.Results {
					put(info.ObjectOf(node.Name), result)
				}
			}
		}
	case *ast.CompositeLit:
		fields := structOf(info.TypeOf(node))
		for i := 0; fields != nil && i < len(node.Elts); i++ {
			if pair, ok := node.Elts[i].(*ast.KeyValueExpr); ok {
				put(placeOf(info, pair.Key), pair.Value)
			} else {
				put(fields.Field(i), node.Elts[i])
			}
		}
	case *ast.CallExpr:
		if method, ok := node.Fun.(*ast.SelectorExpr); ok && method.Sel.Name == "Lower" && isNamed(info.TypeOf(method.X), "Message") {
			f.lower = append(f.lower, origins(info, method.X)...)
		}
		if called, ok := info.TypeOf(node.Fun).(*types.Signature); ok && called.Params().Len() > 0 {
			for i, arg := range node.Args {
				put(called.Params().At(min(i, called.Params().Len()-1)), arg)
			}
		}
	}
}

func structOf(t types.Type) *types.Struct {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	fields, _ := t.Underlying().(*types.Struct)
	return fields
}

func placeOf(info *types.Info, expr ast.Expr) types.Object {
	switch expr := expr.(type) {
	case *ast.Ident:
		return info.ObjectOf(expr)
	case *ast.SelectorExpr:
		return info.ObjectOf(expr.Sel)
	case *ast.IndexExpr:
		return placeOf(info, expr.X)
	}
	return nil
}

// origins returns where the messages in an expression's value come from.
func origins(info *types.Info, expr ast.Expr) (all []origin) {
	if message, ok := constantOf(info, expr); ok {
		return []origin{{message: message.ID}}
	}
	if !holdsMessages(info.TypeOf(expr)) {
		return nil
	}
	var parts []ast.Expr
	switch expr := ast.Unparen(expr).(type) {
	case *ast.CallExpr:
		all, parts = []origin{{place: placeOf(info, expr.Fun)}}, expr.Args
	case *ast.CompositeLit:
		parts = expr.Elts
	default:
		return []origin{{place: placeOf(info, expr)}}
	}
	for _, part := range parts {
		if pair, ok := part.(*ast.KeyValueExpr); ok {
			part = pair.Value
		}
		all = append(all, origins(info, part)...)
	}
	return all
}

func holdsMessages(t types.Type) bool {
	switch t := t.(type) {
	case *types.Tuple:
		return t.Len() > 0
	case interface{ Elem() types.Type }:
		return holdsMessages(t.Elem())
	}
	return isNamed(t, "Message")
}

func (f *flow) lowered() map[string]bool {
	messages, seen := map[string]bool{}, map[types.Object]bool{}
	for next := f.lower; len(next) > 0; next = next[1:] {
		if from := next[0]; from.place == nil {
			messages[from.message] = true
		} else if !seen[from.place] {
			seen[from.place], next = true, append(next, f.into[from.place]...)
		}
	}
	return messages
}
