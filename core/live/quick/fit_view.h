#pragma once

#include <stop_token>

#include "core/live/scenario.h"

namespace phasescope {

/// A view that holds the orbits and the equilibria near them. Scenario::fit says which ranges change.
Box fittedView(const Scenario& scenario, const std::stop_token& stop = {});

}  // namespace phasescope
