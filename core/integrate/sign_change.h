#pragma once

#include <functional>

namespace phasescope {

/// Where `function` changes sign between `from`, where it is `atFrom` and not 0, and `to`, to the last
/// digits. The answer lies on the far side of the change, so that a search resumed from it does not find it
/// again.
double findSignChange(const std::function<double(double)>& function, double from, double to, double atFrom,
                      double atTo);

}  // namespace phasescope
