package format

import (
	"strings"
	"unicode/utf8"

	"github.com/binsight/binsight/core/internal/chars"
	"github.com/binsight/binsight/core/internal/measure"
)

// entry is one size in a list, or a product such as "4 x 1830".
type entry struct {
	left, right string
	order       Order // if the way it is written shows which side is the count
}

// lineScanner steps through the lines that are not blank.
type lineScanner struct {
	rest, text string
	line       int
}

func (s *lineScanner) scan() bool {
	for s.rest != "" {
		s.line++
		s.text, s.rest, _ = strings.Cut(s.rest, "\n")
		if s.text = trim(s.text); s.text != "" {
			return true
		}
	}
	return false
}

func trim(text string) string {
	if text != "" && isVisibleASCII(text[0]) && isVisibleASCII(text[len(text)-1]) {
		return text
	}
	return strings.TrimFunc(text, isSpace)
}

func isSpace(r rune) bool {
	return r == ' ' || '\t' <= r && r <= '\r' || r == '\u00a0' || r == '\u202f' || r == '\u3000' || '\u2000' <= r && r <= '\u200f'
}

func isVisibleASCII(c byte) bool { return ' ' < c && c < utf8.RuneSelf }

func isHardSeparator(r rune) bool { return r == ' ' || r == '\t' || r == ';' || r == '|' || r == '、' }

func isSeparator(r rune) bool { return r == ',' || isHardSeparator(r) }

func skipSeparators(text string) string { return strings.TrimLeftFunc(text, isSeparator) }

func firstWord(text string) string {
	if end := strings.IndexFunc(text, isHardSeparator); end >= 0 {
		text = text[:end]
	}
	return strings.TrimRight(text, ",")
}

// readEntry reads the entry that a folded text starts with, and returns its length, or 0.
func readEntry(text string, commas bool) (entry, int) {
	end := measure.Span(text, commas)
	if end == 0 {
		return entry{}, 0
	}
	single := entry{left: text[:end]}
	leftCounter := counterWordAt(text[end:])
	before, sign, after := timesSignAt(text[end+leftCounter:])
	start := end + leftCounter + before + sign + after
	length := measure.Span(text[start:], commas)
	if length == 0 || sign == 0 && before == 0 && leftCounter == 0 {
		return single, end
	}
	rightCounter := counterWordAt(text[start+length:])
	e := entry{left: single.left, right: text[start : start+length]}
	switch {
	case leftCounter > 0:
		e.order = CountFirst
	case rightCounter > 0:
		e.order = SizeFirst
	case sign == 0:
		return single, end
	case couldCount(e.left) && !couldCount(e.right), before == 0 && after > 0 && couldCount(e.left):
		e.order = CountFirst
	case couldCount(e.right) && !couldCount(e.left), before > 0 && after == 0 && text[start-1] != '@':
		e.order = SizeFirst
	}
	return e, start + length + rightCounter
}

// timesSignAt measures the spaces that a text starts with, then any multiplication sign and the spaces after it.
func timesSignAt(text string) (before, sign, after int) {
	rest := strings.TrimLeft(text, " \t")
	before = len(text) - len(rest)
	r, width := utf8.DecodeRuneInString(rest)
	if r != 'x' && r != 'X' && r != '×' && r != '*' && r != '@' {
		return before, 0, 0
	}
	rest = rest[width:]
	return before, width, len(rest) - len(strings.TrimLeft(rest, " \t"))
}

func couldCount(number string) bool {
	proved, _ := measure.Marks(number)
	grouped := strings.Count(number, string(otherMark(proved))) > 1
	return strings.Trim(number, "0123456789.,_") == "" && (proved == 0 || grouped)
}

// counterWordAt returns the length of a word such as " pcs" or "本" at the start of a text, or 0.
func counterWordAt(text string) int {
	rest := strings.TrimLeft(text, " ")
	end := len(chars.Letters(rest))
	if end == 0 || !chars.Listed(counterWords, plainWords(rest[:end])) {
		return 0
	}
	if strings.HasPrefix(rest[end:], ".") && !startsWithDigit(rest[end+1:]) {
		end++
	}
	return len(text) - len(rest) + end
}

// wholeEntry is readEntry, but refuses an entry that runs on into other text, as in "12abc" or "4 x".
func wholeEntry(text string, commas bool) (entry, int) {
	e, length := readEntry(text, commas)
	rest := text[length:]
	next, _ := utf8.DecodeRuneInString(rest)
	// Japanese puts no space before a label.
	if rest != "" && !isSeparator(next) && next != ':' && next != '(' && (next < '\u3000' || next == utf8.RuneError) {
		return entry{}, 0
	}
	if _, sign, after := timesSignAt(rest); sign > 0 {
		if tail := strings.TrimLeft(rest, " \t")[sign:]; after > 0 || tail == "" || startsWithDigit(tail) {
			return entry{}, 0
		}
	}
	return e, length
}
