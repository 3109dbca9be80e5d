package numeral

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/words"
)

// The ways in which a sum can fail.
const (
	ErrSum      words.Message = "not a sum"
	ErrInfinite words.Message = "the sum divides by 0 or is too large"
)

// longestSum bounds how deep brackets can nest.
const longestSum = 1000

// IsSum reports whether text begins with an equals sign, as a spreadsheet's formula does.
func IsSum(text string) bool { return strings.HasPrefix(strings.TrimSpace(plain(text)), "=") }

// Entered reads what was typed in the window: a number, or a sum such as
// =1200/4500. The language's own decimal mark always sets off decimals.
func Entered(text string) (float64, error) {
	if !IsSum(text) {
		return entered(text)
	}
	if len(text) > longestSum {
		return 0, ErrSum
	}
	s := sum{rest: strings.NewReplacer("×", "*", "÷", "/").Replace(plain(text))}
	s.take("=")
	v := s.terms()
	if s.err == nil && strings.TrimSpace(s.rest) != "" {
		s.err = ErrSum
	}
	if s.err != nil {
		return 0, s.err
	}
	return strconv.ParseFloat(strconv.FormatFloat(v+0, 'e', 14, 64), 64) // a spreadsheet's 15 digits, so that 0.1+0.2 is 0.3
}

func entered(text string) (float64, error) { return Parse(text, typedMark(plain(text))) }

// typedMark returns the decimal mark for a typed number that could be read both ways.
func typedMark(text string) Mark {
	group, decimal := words.OfData().Marks()
	switch hasComma := strings.Contains(text, ","); {
	case decimal != "," && hasComma:
		return SystemMark()
	case decimal != ",":
		return Point
	case hasComma:
		return Comma
	// 1.500 is thousands where the window shows them so. But 1.125 may come from a keypad that has only a point.
	case group == "." && (SystemMark() == Comma || strings.HasSuffix(strings.TrimSpace(text), "0")):
		return Comma
	}
	return Unknown
}

// sum works out a text from the left, and keeps the first error.
type sum struct {
	rest string
	err  error
}

func (s *sum) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *sum) take(sign string) (found bool) {
	s.rest, found = strings.CutPrefix(strings.TrimSpace(s.rest), sign)
	return found
}

func (s *sum) finite(v float64) float64 {
	if math.IsInf(v, 0) || math.IsNaN(v) {
		s.fail(ErrInfinite)
	}
	return v
}

func (s *sum) terms() float64 {
	for v := s.factors(); ; {
		switch {
		case s.take("+"):
			v = s.finite(v + s.factors())
		case s.take("-"):
			v = s.finite(v - s.factors())
		default:
			return v
		}
	}
}

func (s *sum) factors() float64 {
	for v := s.operand(); ; {
		switch {
		case s.take("*"):
			v = s.finite(v * s.operand())
		case s.take("/"):
			v = s.finite(v / s.operand())
		default:
			return v
		}
	}
}

func (s *sum) operand() float64 {
	switch {
	case s.take("-"):
		return -s.operand()
	case s.take("+"):
		return s.operand()
	case s.take("("):
		v := s.terms()
		if !s.take(")") {
			s.fail(ErrSum)
		}
		return v
	}
	rest := strings.TrimLeft(s.rest, digits+".,' %")
	figures := s.rest[:len(s.rest)-len(rest)]
	v, err := entered(figures)
	if s.rest = rest; errors.As(err, new(*AmbiguousError)) {
		s.fail(err)
	} else if err != nil || figures == "" {
		s.fail(ErrSum)
	}
	return v
}
