#pragma once

#include <cmath>
#include <cstddef>

#include "core/integrate/orbit.h"

namespace phasescope {

/// The time `count` spacings after the start, or the end time if that is passed or within rounding.
inline double regularTime(const OrbitOptions& options, double spacing, std::size_t count) {
    const double duration = options.endTime - options.startTime;
    // Three tenths is nearer to 0.3 than three times 0.1 is.
    const double perUnit = std::round(1 / spacing);
    const double elapsed =
        1 / perUnit == spacing ? static_cast<double>(count) / perUnit : static_cast<double>(count) * spacing;
    const bool atEnd = elapsed >= std::abs(duration) * (1 - 1e-12);
    return atEnd ? options.endTime : options.startTime + std::copysign(elapsed, duration);
}

}  // namespace phasescope
