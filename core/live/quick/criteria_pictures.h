#pragma once

#include "core/live/snapshot.h"

namespace phasescope {

/// The verdict on the scenario's function, with what is drawn of it. A budget of 0 only samples.
Criterion<LyapunovResult> judgeLyapunov(const Snapshot& snapshot, const CriterionOptions& options);
Criterion<DulacResult> judgeDulac(const Snapshot& snapshot, const CriterionOptions& options);

bool sameLyapunovQuestion(const Snapshot& a, const Snapshot& b);
bool sameDulacQuestion(const Snapshot& a, const Snapshot& b);

/// Samples each criterion that is wanted, unless `before` holds its answer.
void refreshCriteria(Snapshot& snapshot, const Snapshot& before);

}  // namespace phasescope
