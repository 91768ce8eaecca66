package advice

import "github.com/vkimage/vkimage/validator"

// Effect is what a change would do.
type Effect struct {
	// Breaks and Mends hold the rules that start or stop being broken.
	Breaks, Mends validator.RuleSet
	// Opens holds the rules that become undecided.
	Opens validator.RuleSet
}

// Compare gives the effect of a change from the outcomes before and after it.
func Compare(before, after validator.Outcome) Effect {
	return Effect{
		Breaks: after.Broken.Without(before.Broken),
		Mends:  before.Broken.Without(after.Broken),
		Opens:  after.Undecided.Without(before.Undecided),
	}
}
