#pragma once

#include "core/model/box.h"

namespace phasescope {

/// The largest of 1, 2 and 5 times a power of ten that is at most `size`.
double roundStep(double size);

/// The multiple of `step` nearest to `value`, as the decimal that one would type: 0.3, not
/// 0.30000000000000004.
double roundToStep(double value, double step);

/// A little wider, with round ends.
Range roundOutward(const Range& range);

}  // namespace phasescope
