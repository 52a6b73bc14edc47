#pragma once

#include <array>
#include <cstddef>

namespace phasescope {

/// One number for each of many independent points, so that one pass over a tape serves them all.
struct alignas(32) Lanes {
    static constexpr std::size_t kCount = 32;
    std::array<double, kCount> values{};

    Lanes() = default;
    Lanes(double everywhere) { values.fill(everywhere); }

    double& operator[](std::size_t lane) { return values[lane]; }
    double operator[](std::size_t lane) const { return values[lane]; }
};

}  // namespace phasescope
