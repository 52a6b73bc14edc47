#pragma once

#include <stop_token>

#include "core/live/snapshot.h"

namespace phasescope {

/// Where orbits end, as far as a frame of a drag can afford to look. `next` has its equilibria and cycles.
Outlook quickOutlook(const Snapshot& next, const Snapshot& before, const std::stop_token& stop);

/// The starts that the outlook takes into account.
std::vector<State> outlookStarts(const Scenario& scenario);

}  // namespace phasescope
