#pragma once

#include "core/analysis/equilibrium.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// classifyEquilibrium(), for those who have the model's equations at hand.
Equilibrium classify(const Model& model, Equations& rates, const State& state);

}  // namespace phasescope
