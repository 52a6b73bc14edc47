#pragma once

#include <span>
#include <vector>

#include "core/expression/tape.h"

namespace phasescope {

/// The one output of a tape of two variables at every (x, y), row by row.
std::vector<double> valuesOnLattice(const Tape& tape, std::span<const double> parameters,
                                    std::span<const double> xs, std::span<const double> ys);

}  // namespace phasescope
