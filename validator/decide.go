package validator

import (
	"sync"

	"github.com/vkimage/vkimage/validator/vk"
)

// Verdict is the judgement on a whole scenario.
type Verdict string

// The verdicts. Undecided means that nothing is known to be broken, but a rule is open or a member is assumed.
const (
	Valid     Verdict = "valid"
	Invalid   Verdict = "invalid"
	Undecided Verdict = "undecided"
)

// Outcome sorts the rules that apply to a scenario. A rule in none of the sets does not apply, or is unbreakable.
type Outcome struct {
	Verdict                    Verdict
	Broken, Undecided, Holding RuleSet
	// NotGuaranteed is the part of Undecided that some devices of a requirements profile may break.
	NotGuaranteed RuleSet
	// Suspect is the part of Undecided that would be broken if the assumed members were right.
	Suspect RuleSet
}

var factsPool = sync.Pool{New: func() any { return new(facts) }}

// Decide judges a scenario on a device. It builds no text and allocates nothing.
func Decide(s *Scenario, d *Device) Outcome {
	f := factsPool.Get().(*facts)
	f.init(s, d)
	outcome := f.decide()
	factsPool.Put(f)
	return outcome
}

// trigger is a cheap necessary condition for a rule: the flags in the low half, the usage in the high half,
// and two bits that neither defines.
type trigger uint64

const (
	triggerAlways trigger = 1 << 31
	triggerChain  trigger = 1 << 63
)

type step struct {
	trigger trigger
	rule    *Rule
}

// plans holds each edition's breakable rules, those of the image apart from those of the view.
var plans [len(editions)]struct{ image, view []step }

func compilePlans() {
	for _, edition := range Editions() {
		plan := &plans[edition]
		for _, r := range Rules(edition) {
			switch s := (step{r.trigger(), r}); {
			case r.Unbreakable != "":
			case r.onView:
				plan.view = append(plan.view, s)
			default:
				plan.image = append(plan.image, s)
			}
		}
	}
}

func (r *Rule) trigger() trigger {
	switch {
	case r.flags != 0:
		return trigger(r.flags)
	case r.usage != 0:
		return trigger(r.usage) << 32
	case r.chainedType() != 0:
		return triggerChain
	}
	return triggerAlways
}

func (f *facts) decide() (o Outcome) {
	present := triggerAlways | trigger(f.flags) | trigger(f.usage)<<32
	hasView := f.view.ImageViewCreateInfo != nil
	if len(f.PNext) > 0 || hasView && len(f.view.PNext) > 0 {
		present |= triggerChain
	}
	f.run(plans[f.scenario.Spec].image, present, &o)
	if hasView {
		f.run(plans[f.scenario.Spec].view, present, &o)
	}
	switch {
	case o.Broken != RuleSet{}:
		o.Verdict = Invalid
	case o.Undecided != RuleSet{} || f.assumed != 0:
		o.Verdict = Undecided
	default:
		o.Verdict = Valid
	}
	return o
}

func (f *facts) run(plan []step, present trigger, o *Outcome) {
	for _, s := range plan {
		r := s.rule
		if s.trigger&present == 0 || !r.applies(f) {
			continue
		}
		f.trace.unguaranteed = false
		switch holds := r.holds(f); {
		case holds == yes:
			o.Holding.add(r)
		case holds == unknown:
			if o.Undecided.add(r); f.trace.unguaranteed {
				o.NotGuaranteed.add(r)
			}
		case f.guesses(r) != 0:
			o.Undecided.add(r)
			o.Suspect.add(r)
		default:
			o.Broken.add(r)
		}
	}
}

// guesses returns the assumed members on which a rule's outcome rests.
func (f *facts) guesses(r *Rule) field {
	if f.assumed == 0 {
		return 0
	}
	reads := r.reads
	if reads&viaQuery == viaQuery && f.hasExternalFormat() {
		reads |= atExtent // It sets the level limit.
	}
	if reads&viaViewFeatures == viaViewFeatures && (f.driver.FormatFeatures != nil || f.hasExternalFormat()) {
		reads |= atFormat // Whether the image's features serve the view depends on the image's format.
	}
	if f.view.ImageViewCreateInfo != nil {
		// An explicit count stands by itself; only VK_REMAINING_* brings in the image's size.
		if reads&viaViewLevels == viaViewLevels && f.view.LevelCount != vk.Remaining {
			reads &^= viaViewLevels &^ r.fields
		}
		if reads&viaViewLayers == viaViewLayers && f.view.LayerCount != vk.Remaining && r.fields&atLayers == 0 {
			reads &^= viaViewLayers &^ r.fields
		}
		if r.viewUsage != 0 && f.hasStencilUsage {
			reads |= atAspect | atFormat | atChain
		}
	}
	return reads & f.assumed
}
