#pragma once

#include <algorithm>
#include <cmath>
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

/// Whether doubles can still tell the pixels of an axis apart.
inline bool isDrawable(const Range& range) {
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    return size < 1e100 && range.width() > std::max(1e-100, 1e-10 * size);
}

/// One value for each variable, in the model's order.
using State = std::vector<double>;

/// One range for each variable.
using Box = std::vector<Range>;

/// The box with `margin` times its width added on every side.
inline Box widened(Box box, double margin) {
    for (Range& range : box) {
        range = {range.low - margin * range.width(), range.high + margin * range.width()};
    }
    return box;
}

}  // namespace phasescope
