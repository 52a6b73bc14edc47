#pragma once

#include <array>
#include <vector>

#include "core/model/box.h"

namespace phasescope {

/// The first variable, then the second; or N, then a function of N.
using PlanePoint = std::array<double, 2>;

/// A closed one ends with its first point again.
using Polyline = std::vector<PlanePoint>;

/// The same through any number of variables.
using Path = std::vector<State>;

}  // namespace phasescope
