#pragma once

#include <stop_token>

#include "core/live/snapshot.h"

namespace phasescope {

/// The model's conditions and overlays, Kolmogorov's checklist, the shown orbit's means, the numerical
/// methods beside it, and its misfit to the data.
void addCourseResults(Snapshot& next, const Snapshot& before, const std::stop_token& stop);

/// Whether the shown orbit is the same solution over the same time, by whatever method.
bool sameShownOrbit(const Scenario& a, const Scenario& b);

/// For the shown orbit, which must exist.
MethodStudyOptions studyOptions(const Scenario& scenario, const std::stop_token& stop);

}  // namespace phasescope
