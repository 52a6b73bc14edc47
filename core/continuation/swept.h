#pragma once

#include <cstddef>

#include "core/model/box.h"

namespace phasescope {

/// A parameter that varies. Its range is finite, with low < high; otherwise the result is empty.
struct Swept {
    std::size_t index = 0;  ///< among the model's parameters
    Range range;

    bool operator==(const Swept&) const = default;
};

}  // namespace phasescope
