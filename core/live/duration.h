#pragma once

#include "core/live/scenario.h"

namespace phasescope {

/// The duration that the text gives. Without one, a round time in which an orbit settles, turns a few times
/// or runs away; but the usual 20 wherever that will do.
double suitedDuration(const Model& model);

/// Gives the scenario its model's suited duration, and a step in proportion.
void suitDuration(Scenario& scenario);

}  // namespace phasescope
