#pragma once

#include "core/analysis/equilibrium.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// By the textbook's formulas for two variables. It leaves Linearisation::jacobian empty.
Linearisation linearisePlane(const MatrixBounds& jacobian);

}  // namespace phasescope
