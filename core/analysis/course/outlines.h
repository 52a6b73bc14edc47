#pragma once

#include <vector>

#include "core/analysis/polyline.h"
#include "core/analysis/scalar_field.h"

namespace phasescope {

/// Closed outlines of where a function of two variables is negative, to fill by the even–odd rule.
std::vector<Polyline> outlinesOfNegative(const ScalarField& field, const Box& box);

}  // namespace phasescope
