#pragma once

#include <vector>

#include "core/continuation/steady/steady_branch.h"

namespace phasescope::continuation {

/// The special points of a branch. Points of the branches that cross it are added to `seeds`.
std::vector<SteadyBifurcation> labelBranch(SweptField& field, const SteadyBranch& branch,
                                           std::vector<Vector>& seeds);

}  // namespace phasescope::continuation
