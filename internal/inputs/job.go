package inputs

import "strings"

// JobRow names the activity that is one period of a job: "Work in town, Jan".
func JobRow(job, period string) string { return job + jobComma + period }

// jobComma is the same in every language, since farms pass between them.
const jobComma = ", "

// JobOf undoes [JobRow] for an activity that takes work in that period alone.
func JobOf(activity string, labor map[string]float64) (job, period string, ok bool) {
	for period := range labor {
		if job, ok = strings.CutSuffix(activity, jobComma+period); ok && job != "" && len(labor) == 1 {
			return job, period, true
		}
	}
	return "", "", false
}
