package measure

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const longestUnitName = len("センチメートル")

// UnitNamed returns the unit that a folded word or mark stands for, in any letter case, or NoUnit.
func UnitNamed(name string) Unit {
	if len(name) > longestUnitName {
		return NoUnit
	}
	name = strings.ToLower(name)
	for _, known := range unitNames {
		for candidate := range strings.SplitSeq(known.names, " ") {
			if name == candidate || len(candidate) > 3 && strings.TrimSuffix(name, "s") == candidate {
				return known.unit
			}
		}
	}
	return NoUnit
}

// UnitSuffix returns what to write after a bare number to give it a unit, such as " mm".
func UnitSuffix(unit Unit) string {
	for _, known := range unitNames {
		if known.unit == unit {
			symbol, _, _ := strings.Cut(known.names, " ")
			return " " + symbol
		}
	}
	return ""
}

// The first name of each unit is its symbol. Longer names may take a plural s.
var unitNames = [...]struct {
	unit  Unit
	names string
}{
	{Millimetre, "mm ㎜ millimetre millimeter millimètre milímetro ミリ ミリメートル"},
	{Inch, `in " '' inch inches zoll pouce pulgada インチ`},
	{Foot, "ft ' foot feet フィート"},
	{Centimetre, "cm ㎝ centimetre centimeter centimètre centímetro センチ センチメートル"},
	{Metre, "m metre meter mètre metro メートル"},
	{Yard, "yd yds yard ヤード"},
}

// unit reads a unit if one follows.
func (s *sizeScanner) unit() Unit {
	start := s.at
	s.skipSpaces()
	nameStart := s.at
	isMark := s.take(`"`) || s.take("''") || s.take("'")
	if !isMark {
		s.skipWord()
	}
	name := s.text[nameStart:s.at]
	unit := NoUnit
	if name != "" {
		unit = UnitNamed(name)
		// 450mmx4 has no space to end the unit.
		if short, cut := strings.CutSuffix(name, "x"); cut && s.inList && digitsAt(s.text, s.at) > 0 {
			unit = UnitNamed(short)
			s.at--
		}
	}
	if unit == NoUnit || s.inList && nameStart > start && startsLabel(name, s.text[s.at:], isMark) {
		s.at = start
		return NoUnit
	}
	if !isMark && digitsAt(s.text, s.at+1) == 0 {
		s.take(".")
	}
	return unit
}

func (s *sizeScanner) skipWord() {
	for s.at < len(s.text) {
		r, width := utf8.DecodeRuneInString(s.text[s.at:])
		if !unicode.IsLetter(r) && r != '㎜' && r != '㎝' {
			return
		}
		s.at += width
	}
}

// startsLabel tells whether what looks like a unit begins a label: `450 M8 rod`, `450 "A" side`, `450 foot rail`.
func startsLabel(name, rest string, isMark bool) bool {
	next, _ := utf8.DecodeRuneInString(rest)
	if isMark {
		return unicode.IsLetter(next) || unicode.IsDigit(next)
	}
	if strings.EqualFold(name, "foot") || strings.EqualFold(name, "yard") {
		next, _ = utf8.DecodeRuneInString(strings.TrimLeft(rest, " "))
		return unicode.IsLetter(next)
	}
	return unicode.IsDigit(next) || next == '-' && UnitNamed(name) != Foot
}
