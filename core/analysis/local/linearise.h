#pragma once

#include "core/analysis/equilibrium.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// `scales` are the variables' typical sizes.
Linearisation linearise(const MatrixBounds& jacobian, const Vector& scales);

}  // namespace phasescope
