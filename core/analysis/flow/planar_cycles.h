#pragma once

#include <optional>
#include <vector>

#include "core/analysis/cycles.h"
#include "core/analysis/flow/ray_map.h"

namespace phasescope {

/// The limit cycle between an orbit that moves outward and one further out that moves inward, both followed
/// in the given direction of time. Nothing if the map jumps there instead, as it does across a separatrix.
std::optional<Cycle> cycleBetween(RayMap& map, const RayReturn& inner, const RayReturn& outer,
                                  TimeDirection direction);

/// Whether the shift dips towards 0 at the middle turn, which may hide two cycles about to merge.
bool isDip(const RayReturn& first, const RayReturn& middle, const RayReturn& last);

/// Where the returns of an orbit to a ray lead.
struct Spiral {
    enum class End { Origin, Cycle, Closed, Unbounded, Known, Lost };

    End end = End::Lost;
    double distance = 0;  ///< the last one that is known to share the orbit's fate
    double period = 0;    ///< of a Closed one
    std::optional<Cycle> cycle;
};

/// The return map of a planar flow is monotone, so this can stride over many turns at once. It stops
/// in the `known` stretch of the ray, if there is one.
Spiral followSpiral(RayMap& map, double distance, TimeDirection direction,
                    std::optional<Range> known = std::nullopt);

}  // namespace phasescope
