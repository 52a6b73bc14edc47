#pragma once

#include <cstdint>

// On Windows, GCC does not align the stack for AVX.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define PHASESCOPE_HAS_AVX2_PATH
#endif

namespace phasescope {

/// The instructions that loops over lanes are compiled for. The results are the same to the last bit.
enum class VectorUnit : std::uint8_t { Portable, Avx2 };

inline VectorUnit bestVectorUnit() {
#ifdef PHASESCOPE_HAS_AVX2_PATH
    if (__builtin_cpu_supports("avx2")) {
        return VectorUnit::Avx2;
    }
#endif
    return VectorUnit::Portable;
}

template <typename Work>
#ifdef __GNUC__
__attribute__((flatten))
#endif
void runPortably(const Work& work) {
    work();
}

#ifdef PHASESCOPE_HAS_AVX2_PATH
template <typename Work>
__attribute__((target("avx2"), flatten)) void runOnAvx2(const Work& work) {
    work();
}
#endif

/// Calls `work`, compiled for `unit` with all that can be inlined in it. The processor must have that unit.
template <typename Work>
void runOn([[maybe_unused]] VectorUnit unit, const Work& work) {
#ifdef PHASESCOPE_HAS_AVX2_PATH
    if (unit == VectorUnit::Avx2) {
        runOnAvx2(work);
        return;
    }
#endif
    runPortably(work);
}

}  // namespace phasescope
