package format

import (
	"github.com/binsight/binsight/core/internal/measure"
)

// Total adds up an instance's sizes for a preview: roughly, in the first unit that they use, and without those that
// are no sizes.
func (r Reading) Total(instance int) (total float64, unit string) {
	var first measure.Unit
	for _, item := range r.Instances[instance].Items {
		q, err := measure.Parse(string(item.Size))
		if err != nil {
			continue
		}
		length := q.Approximate() * float64(item.Pieces())
		if first == measure.NoUnit {
			first = q.Unit
		} else if q.Unit != measure.NoUnit {
			length = length * float64(q.Unit) / float64(first)
		}
		total += length
	}
	return total, trim(measure.UnitSuffix(first))
}
