#pragma once

#include "core/analysis/equilibrium.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

Linearisation linearise(const MatrixBounds& jacobian);

}  // namespace phasescope
