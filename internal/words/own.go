package words

// Own is the program's language, whichever that is when it is used.
var Own Language

// Say is [Language.Say] in the program's language.
func Say(m Message, with ...With) string { return Own.Say(m, with...) }

// Count is [Language.Count] in the program's language.
func Count(n int, m Plural, with ...With) string { return Own.Count(n, m, with...) }

// Sentence is [Language.Sentence] in the program's language.
func Sentence(text string) string { return Own.Sentence(text) }

// Join is [Language.Join] in the program's language.
func Join(sentences ...string) string { return Own.Join(sentences...) }

// Quote is [Language.Quote] in the program's language.
func Quote(text string) string { return Own.Quote(text) }

// List is [Language.List] in the program's language.
func List(names []string, limit int) string { return Own.List(names, limit) }

// Either is [Language.Either] in the program's language.
func Either(names []string) string { return Own.Either(names) }

// Series is [Language.Series] in the program's language.
func Series(names []string) string { return Own.Series(names) }

// Heading is [Language.Heading] in the program's language.
func Heading(name, unit string) string { return Own.Heading(name, unit) }

// Number is [Language.Number] in the program's language.
func Number(v float64) string { return Own.Number(v) }

// Whole is [Language.Whole] in the program's language.
func Whole(n int) string { return Own.Whole(n) }

// Significant is [Language.Significant] in the program's language.
func Significant(v float64, n int) string { return Own.Significant(v, n) }

// Fixed is [Language.Fixed] in the program's language.
func Fixed(v float64, decimals int) string { return Own.Fixed(v, decimals) }

// Column is [Language.Column] in the program's language.
func Column(values []float64, n int) []string { return Own.Column(values, n) }

// Percent is [Language.Percent] in the program's language.
func Percent(share float64) string { return Own.Percent(share) }

// Attach is [Language.Attach] in the program's language.
func Attach(figure string, u Unit) string { return Own.Attach(figure, u) }

// Amount is [Language.Amount] in the program's language.
func Amount(v float64, unit string) string { return Own.Amount(v, unit) }

// Apart is [Language.Apart] in the program's language.
func Apart(a, b float64, unit string) (string, string) { return Own.Apart(a, b, unit) }

// Toward is [Language.Toward] in the program's language.
func Toward(v, sign float64, unit string) string { return Own.Toward(v, sign, unit) }

// About is [Language.About] in the program's language.
func About(v float64, unit string) string { return Own.About(v, unit) }

// Change is [Language.Change] in the program's language.
func Change(v float64, unit string) string { return Own.Change(v, unit) }

// Area is [Language.Area] in the program's language.
func Area(v float64, unit string) string { return Own.Area(v, unit) }

// Per is [Language.Per] in the program's language.
func Per(unit string) string { return Own.Per(unit) }

// PerArea is [Language.PerArea] in the program's language.
func PerArea(unit string) string { return Own.PerArea(unit) }

// Rate is [Language.Rate] in the program's language.
func Rate(unit, per string) string { return Own.Rate(unit, per) }

// Chance is [Language.Chance] in the program's language.
func Chance(p float64) string { return Own.Chance(p) }

// Often is [Language.Often] in the program's language.
func Often(p float64) string { return Own.Often(p) }
