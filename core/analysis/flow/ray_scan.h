#pragma once

#include <vector>

#include "core/analysis/cycles.h"
#include "core/analysis/flow/ray_map.h"

namespace phasescope {

/// The limit cycles that cross the ray, of both kinds.
std::vector<Cycle> scanRay(RayMap& map);

}  // namespace phasescope
