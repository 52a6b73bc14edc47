#pragma once

#include <array>
#include <cstddef>

/// Marks a function that loops over lanes, to be compiled for AVX2 as well and chosen at run time.
/// The choice is made while the program loads, which is too early for ThreadSanitizer.
#if defined(__GNUC__) && !defined(__clang__) && defined(__x86_64__) && defined(__linux__) && \
    !defined(__SANITIZE_THREAD__)
#define PHASESCOPE_VECTORISED __attribute__((target_clones("avx2", "default"), flatten))
#else
#define PHASESCOPE_VECTORISED
#endif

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
