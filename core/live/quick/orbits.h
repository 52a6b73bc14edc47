#pragma once

#include <stop_token>

#include "core/live/snapshot.h"

namespace phasescope {

/// The orbit of each start, taken from `before` where nothing that it depends on has changed.
std::vector<Shared<OrbitPair>> integrateStarts(const Scenario& scenario, const Snapshot& before,
                                               const std::stop_token& stop);

/// The scenario's method and time span, with enough points to draw in its view.
OrbitOptions drawingOptions(const Scenario& scenario, const std::stop_token& stop);

}  // namespace phasescope
