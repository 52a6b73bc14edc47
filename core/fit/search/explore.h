#pragma once

#include "core/fit/search/space.h"

namespace phasescope::search {

/// Steps that the model can take in the time that a small one takes `steps`.
std::size_t affordableSteps(const Model& model, double steps);

/// The lowest minimum that many starts lead to, roughly located. Its sum is infinite if none has an orbit.
/// Of equal minima it prefers the one that the guess leads to.
Minimum explore(const Model& model, const Space& space, const Observations& observations, Loss loss,
                const FitControl& control);

}  // namespace phasescope::search
