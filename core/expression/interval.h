#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "core/expression/operation.h"

namespace phasescope {

/// What is proved of a function over the whole of a box, weakest first: IEEE 1788's decorations, and one
/// more.
enum class Regularity : std::uint8_t {
    MaybeUndefined,  ///< the bounds hold only where the function is defined
    Defined,
    Continuous,
    Differentiable,  ///< any number of times, on a neighbourhood of the box
};

/// Closed bounds on a value, rounded outward only when a result is inexact. Bounds may be infinite.
struct Interval {
    double low = 0;
    double high = 0;
    Regularity regularity = Regularity::Differentiable;

    constexpr Interval() = default;
    constexpr Interval(double point) : low(point), high(point) {}
    constexpr Interval(double from, double to, Regularity known = Regularity::Differentiable)
        : low(from), high(to), regularity(known) {}

    /// The values of a function that is defined nowhere in the box.
    static constexpr Interval empty() { return {kInfinity, -kInfinity, Regularity::MaybeUndefined}; }
    static constexpr Interval whole(Regularity known = Regularity::MaybeUndefined) {
        return {-kInfinity, kInfinity, known};
    }

    bool isEmpty() const { return !(low <= high); }
    bool isPoint() const { return low == high; }
    bool isBounded() const { return std::isfinite(low) && std::isfinite(high); }
    bool isDefined() const { return regularity >= Regularity::Defined; }
    bool isContinuous() const { return regularity >= Regularity::Continuous; }
    bool isDifferentiable() const { return regularity == Regularity::Differentiable; }

    bool contains(double value) const { return low <= value && value <= high; }
    double middle() const { return 0.5 * low + 0.5 * high; }
    double width() const { return high - low; }
    double magnitude() const { return std::max(std::abs(low), std::abs(high)); }

    bool operator==(const Interval&) const = default;

private:
    static constexpr double kInfinity = std::numeric_limits<double>::infinity();
};

Interval operator-(const Interval& a);
Interval operator+(const Interval& a, const Interval& b);
Interval operator-(const Interval& a, const Interval& b);
Interval operator*(const Interval& a, const Interval& b);
Interval operator/(const Interval& a, const Interval& b);

/// Both keep the weaker regularity.
Interval hull(const Interval& a, const Interval& b);
Interval intersection(const Interval& a, const Interval& b);

Interval compute(Op op, const Interval& a, const Interval& b = {}, const Interval& c = {});

}  // namespace phasescope
