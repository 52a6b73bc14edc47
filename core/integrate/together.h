#pragma once

#include <span>
#include <vector>

#include "core/expression/vector_unit.h"
#include "core/integrate/orbit.h"

namespace phasescope {

struct OrbitRequest {
    std::span<const double> start;
    double startTime = 0;
    double endTime = 0;  ///< may lie before the start
};

/// What integrate() gives for each request, within the tolerance, and several times sooner if there are many.
/// The requests' times replace those of the options. No orbit depends on which others are asked for.
std::vector<Orbit> integrateTogether(const Model& model, std::span<const double> parameters,
                                     std::span<const OrbitRequest> requests, const OrbitOptions& options,
                                     VectorUnit unit = bestVectorUnit());

}  // namespace phasescope
