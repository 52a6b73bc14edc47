#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/analysis/polyline.h"
#include "core/live/round_numbers.h"

namespace phasescope {

/// Gathers values, to find an axis that holds them.
class Extent {
public:
    void include(double value) {
        if (std::abs(value) < 1e100) {
            range_ = {std::min(range_.low, value), std::max(range_.high, value)};
        }
    }
    void include(const Range& range) {
        include(range.low);
        include(range.high);
    }

    /// With round ends, and a width even if the values have none.
    Range rounded() const {
        if (range_.low > range_.high) {
            return {};
        }
        const double size = std::max(std::abs(range_.low), std::abs(range_.high));
        const double margin = size > 1e-100 ? size / 2 : 1;
        return roundOutward(
            range_.width() > 1e-9 * margin ? range_ : Range{range_.low - margin, range_.high + margin});
    }

private:
    Range range_{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
};

/// Holds 0 and the bulk of the graph, without following it up a pole.
Range graphRange(const std::vector<Polyline>& graph, const Range& across);

}  // namespace phasescope
