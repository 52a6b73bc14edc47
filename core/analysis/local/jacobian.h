#pragma once

#include <optional>

#include "core/analysis/roots/equations.h"

namespace phasescope {

/// The Jacobian at an equilibrium, with all the error that comes from rounding the parameters and the
/// position. Entries that may be 0 are. Nothing where the rates have no continuous derivative.
std::optional<MatrixBounds> jacobianAtRoot(Equations& rates, const Vector& point);

}  // namespace phasescope
