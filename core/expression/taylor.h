#pragma once

#include <array>
#include <cstddef>

#include "core/expression/operation.h"

namespace phasescope {

/// A power series in one variable s, cut after s^kOrder. Evaluating f on x + s·v gives
/// the directional derivatives: result[k] = D^k f(x)[v, …, v] / k!.
/// Coefficients that do not exist, as at the corner of |s| or for √s, are not finite.
struct Taylor {
    static constexpr std::size_t kOrder = 9;
    std::array<double, kOrder + 1> coefficients{};

    constexpr Taylor() = default;
    constexpr Taylor(double value, double slope = 0) : coefficients{value, slope} {}

    double& operator[](std::size_t power) { return coefficients[power]; }
    double operator[](std::size_t power) const { return coefficients[power]; }
};

Taylor operator-(const Taylor& a);
Taylor operator+(const Taylor& a, const Taylor& b);
Taylor operator-(const Taylor& a, const Taylor& b);
Taylor operator*(const Taylor& a, const Taylor& b);
Taylor operator/(const Taylor& a, const Taylor& b);

Taylor compute(Op op, const Taylor& a, const Taylor& b = {}, const Taylor& c = {});

}  // namespace phasescope
