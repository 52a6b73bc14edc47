#pragma once

#include "core/live/snapshot.h"

namespace phasescope {

/// The model's plot that the scenario has chosen, or one made of what the user typed.
Plot ratePlotOf(const Scenario& scenario);

/// Against a variable, the others are held at the attractor, or else at the shown orbit's start.
RatePicture plotRates(const Snapshot& snapshot);

}  // namespace phasescope
