#pragma once

#include <optional>

#include "core/analysis/normal_form.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// hopfForm() and foldForm(), for those who have the equations and the Jacobian at hand.
std::optional<HopfForm> hopfFormAt(Equations& rates, const Vector& point, const Matrix& jacobian);
/// Nothing if the linear term shows the point to be more than `offset` of the box from the multiple root.
std::optional<FoldForm> foldFormAt(Equations& rates, const Vector& point, const Matrix& jacobian,
                                   double offset);

}  // namespace phasescope
