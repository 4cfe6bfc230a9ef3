// Package measure reads sizes exactly and turns them into whole numbers of a common step.
package measure

// Unit is a unit of length. Its value is its length in tenths of a millimetre, which makes every ratio exact.
type Unit uint16

// The units.
const (
	NoUnit     Unit = 0
	Millimetre Unit = 10
	Centimetre Unit = 100
	Metre      Unit = 10_000
	Inch       Unit = 254
	Foot       Unit = 12 * Inch
	Yard       Unit = 3 * Foot
)

// Notation is the way a size was written. The later ones prevail in a list that mixes them.
type Notation uint8

// The notations. A size in feet and inches has the unit Inch.
const (
	Decimal Notation = iota
	Fraction
	FeetInches
)

// MaxDenominator bounds the denominator of a fraction.
const MaxDenominator = 1_000_000

// Quantity is the number Num × 10^Exp / Den, in a unit.
type Quantity struct {
	Num      uint64 // under 10^18
	Den      uint32 // 1 to MaxDenominator
	Exp      int16
	Unit     Unit
	Notation Notation
	// Inexact is set when digits were dropped: the true numerator lies between Num and Num+1.
	Inexact bool
}
