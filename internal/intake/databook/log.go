package databook

import (
	"encoding/base32"
	"encoding/json"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
)

// The log is not for editing, so it travels as JSON in base 32, which no
// spreadsheet alters. Each piece starts with a letter, to keep it text.
const (
	logPieceStart  = "L"
	logPieceLength = 30_000
)

func packLog(log []domain.Step) ([]string, error) {
	data, err := json.Marshal(log)
	var pieces []string
	for piece := range slices.Chunk([]byte(base32.StdEncoding.EncodeToString(data)), logPieceLength) {
		pieces = append(pieces, logPieceStart+string(piece))
	}
	return pieces, err
}

// UnpackLog returns the log that the cells of its sheet hold, unless they have been altered.
func UnpackLog(pieces []string) (log []domain.Step, ok bool) {
	var packed strings.Builder
	for _, piece := range pieces {
		packed.WriteString(strings.TrimPrefix(piece, logPieceStart))
	}
	data, err := base32.StdEncoding.DecodeString(packed.String())
	if err != nil || json.Unmarshal(data, &log) != nil {
		return nil, false
	}
	return log, true
}
