package solver

import (
	"errors"
	"fmt"
)

var (
	// ErrInvalid is wrapped by the error for any input that breaks a stated
	// precondition.
	ErrInvalid = errors.New("solver: invalid input")
	// ErrInfeasible says that no point keeps to the constraints and the levels.
	// It is returned only with a proof.
	ErrInfeasible = errors.New("solver: infeasible")
	// ErrUncertified says that no answer passed its check.
	ErrUncertified = errors.New("solver: no answer could be certified")
)

// UnboundedError says that an objective can fall without end while those before
// it in the request's order get no worse.
type UnboundedError struct {
	Objective int
	Ray       []float64 // a direction in the variables along which it falls
}

func (e *UnboundedError) Error() string {
	return fmt.Sprintf("solver: objective %d is unbounded", e.Objective)
}

func invalid(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrInvalid, fmt.Sprintf(format, args...))
}
