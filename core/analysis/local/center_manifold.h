#pragma once

#include <optional>

#include "core/analysis/normal_form.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// hopfForm(), for those who have the equations and the Jacobian at hand.
std::optional<HopfForm> hopfFormAt(Equations& rates, const Vector& point, const Matrix& jacobian);
/// For a simple zero eigenvalue. Nothing if it is not simple, if every term up to s⁹ is 0, or if the linear
/// term shows the point to be more than `offset` of the box from the multiple root.
std::optional<FoldForm> foldFormAt(Equations& rates, const Vector& point, const Matrix& jacobian,
                                   double offset);

}  // namespace phasescope
