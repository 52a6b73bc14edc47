#pragma once

#include <optional>

#include "core/analysis/normal_form.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// hopfForm() and foldForm(), for those who have the equations and the Jacobian at hand.
std::optional<HopfForm> hopfFormAt(Equations& rates, const Vector& point, const Matrix& jacobian);
std::optional<FoldForm> foldFormAt(Equations& rates, const Vector& point, const Matrix& jacobian);

}  // namespace phasescope
