package words

import "context"

type languageKey struct{}

// Asking returns a context that asks for work to be worded in l. It is for where a promised signature has no room for a language.
func Asking(ctx context.Context, l Language) context.Context {
	return context.WithValue(ctx, languageKey{}, l)
}

// Asked returns the language that a context asks for, or else [Own].
func Asked(ctx context.Context) Language {
	l, _ := ctx.Value(languageKey{}).(Language)
	return l
}
