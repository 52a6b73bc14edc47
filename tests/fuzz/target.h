#pragma once

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>

namespace phasescope {

/// Stops the fuzzer, which then keeps the input.
inline void require(bool holds, std::string_view promise) {
    if (!holds) {
        std::cerr << "Broken promise: " << promise << '\n';
        std::abort();
    }
}

/// Each target defines this.
void fuzz(std::string_view bytes);

}  // namespace phasescope

// NOLINTNEXTLINE(readability-identifier-naming, misc-definitions-in-headers): libFuzzer's entry point
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    phasescope::fuzz({reinterpret_cast<const char*>(data), size});
    return 0;
}
