#pragma once

#include <optional>

#include "core/analysis/cycles.h"
#include "core/continuation/periodic/cycle_equations.h"
#include "core/continuation/steady/steady_branch.h"

namespace phasescope::continuation {

/// A small cycle near a Hopf point. Nothing if the cycles there all share one value of the parameter, as
/// they do round a center. The marks of `options` include the ends of the range.
std::optional<CycleStart> startAtHopf(SweptField& field, const SteadyBifurcation& hopf,
                                      const DiagramOptions& options);

/// A cycle that was found by following orbits. Its tangent points to larger values of the parameter.
std::optional<CycleStart> startAtCycle(SweptField& field, const Cycle& cycle, double parameter,
                                       const DiagramOptions& options);

}  // namespace phasescope::continuation
