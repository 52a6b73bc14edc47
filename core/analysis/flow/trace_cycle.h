#pragma once

#include <optional>
#include <span>

#include "core/analysis/cycles.h"
#include "core/analysis/flow/dynamics.h"

namespace phasescope {

/// Tolerances of the orbits that look for a cycle, and of those that measure it.
constexpr double kSearchTolerance = 1e-9;
constexpr double kFineTolerance = 1e-11;

struct TracedCycle {
    Cycle cycle;           ///< without its multipliers
    double expansion = 0;  ///< the divergence integrated over one period: the logarithm of their product
};

/// Measures a periodic orbit. Follow it in the direction of time in which it attracts.
std::optional<TracedCycle> traceCycle(Dynamics& dynamics, const State& start, double period,
                                      TimeDirection direction);

/// The largest range of any variable, as a fraction of the box.
double sizeOf(const Cycle& cycle, const Box& box);
bool isSameCycle(const Cycle& a, const Cycle& b, const Box& box);
bool meetsBox(const Cycle& cycle, const Box& box);

}  // namespace phasescope
