#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "core/analysis/fate.h"
#include "core/analysis/outlook.h"

namespace phasescope {

/// Which of the attractors an orbit with this fate ends at.
std::optional<std::size_t> findAttractor(std::span<const Attractor> attractors, const Fate& fate,
                                         const Box& box);

}  // namespace phasescope
