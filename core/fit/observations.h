#pragma once

#include <compare>
#include <cstddef>
#include <vector>

namespace phasescope {

/// One measured number.
struct Observation {
    double time = 0;
    std::size_t variable = 0;
    double value = 0;

    auto operator<=>(const Observation&) const = default;
};

/// Finite, and in ascending order, so that the same numbers always give the same fit.
using Observations = std::vector<Observation>;

}  // namespace phasescope
