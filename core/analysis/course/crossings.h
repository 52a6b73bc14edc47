#pragma once

#include <span>
#include <vector>

#include "core/analysis/scalar_field.h"

namespace phasescope {

/// `field` as a function of `input` alone, which becomes variable 0. The variables are held at `held`.
ScalarField sectionOf(ScalarField field, NodeId input, const State& held);

/// Where a function of one variable changes sign between increasing samples. Interval arithmetic proves a
/// zero beside each, so poles and jumps are left out.
std::vector<double> crossingsOf(const ScalarField& field, std::span<const double> samples);

}  // namespace phasescope
