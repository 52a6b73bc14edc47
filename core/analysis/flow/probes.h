#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/analysis/equilibria.h"

namespace phasescope {

/// Starts that between them tend to reach every attractor: `scatteredCount` spread over the box, and a few on
/// the ways out of unstable equilibria. A margin of negative populations round the view is left out.
std::vector<State> probeStarts(const Model& model, const Box& box, const Equilibria& equilibria,
                               std::size_t scatteredCount);

/// A point a little way along a direction, the way being a fraction of the box.
State stepAside(const Box& box, State from, const State& direction, double reach);

/// Whether a state has a negative population in a view that is about positive ones.
bool isUnphysical(const Model& model, const Box& box, const State& state);

}  // namespace phasescope
