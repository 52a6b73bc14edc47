#pragma once

#include <optional>

#include "core/analysis/roots/equations.h"

namespace phasescope {

/// For an equilibrium of the plane with the eigenvalues ±iω: the fraction by which one turn changes the
/// radius, on the smallest orbit that shows a change. 0 if the orbits close; nothing if they cannot be
/// followed.
std::optional<double> driftRoundFocus(const Model& model, Equations& rates, const State& point,
                                      const Matrix& jacobian, double omega);

}  // namespace phasescope
