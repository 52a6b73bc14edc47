#pragma once

#include "core/live/scenario.h"

namespace phasescope {

/// Gives `next`, which is as an edited text opens, what the user had set in `old`. Where the edit itself
/// changes a value, a range or a start, the text wins.
void carryOver(Scenario& next, const Scenario& old);

}  // namespace phasescope
