#pragma once

#include <cmath>
#include <limits>

#include "core/expression/interval.h"

// Scaling by a power of two is exact. It keeps products of very large or very small rates within range.
namespace phasescope {

/// The e for which |value| / 2^e is in [1, 2); 0 if there is none.
inline int exponentOf(double value) {
    return value != 0 && std::isfinite(value) ? std::ilogb(value) : 0;
}

inline int exponentOf(const Interval& value) {
    return exponentOf(value.magnitude());
}

/// value · 2^exponent. Types are read from signs, so what is too small for a double becomes the least
/// one of its sign, and not 0.
inline double timesTwoTo(double value, int exponent) {
    const double result = std::ldexp(value, exponent);
    return result == 0 && value != 0 ? std::copysign(std::numeric_limits<double>::denorm_min(), value)
                                     : result;
}

inline Interval timesTwoTo(const Interval& value, int exponent) {
    return {timesTwoTo(value.low, exponent), timesTwoTo(value.high, exponent)};
}

}  // namespace phasescope
