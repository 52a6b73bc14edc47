#pragma once

#include <vector>

#include "core/continuation/survey/survey.h"

namespace phasescope::continuation {

/// Follows orbits at a number of values, continues the attractors that they reveal, and divides the range.
std::vector<RegimeInterval> findRegimes(Survey& survey);

}  // namespace phasescope::continuation
