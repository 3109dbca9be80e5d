package report

// Summary returns the sentences that must go with the plan.
func (r Results) Summary() []string { return nil }
