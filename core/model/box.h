#pragma once

#include <vector>

namespace phasescope {

/// A closed range.
struct Range {
    double low = 0;
    double high = 1;

    double width() const { return high - low; }
    double middle() const { return 0.5 * (low + high); }
    bool contains(double value) const { return low <= value && value <= high; }

    bool operator==(const Range&) const = default;
};

/// One value for each variable, in the model's order.
using State = std::vector<double>;

/// One range for each variable.
using Box = std::vector<Range>;

}  // namespace phasescope
