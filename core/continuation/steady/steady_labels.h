#pragma once

#include <vector>

#include "core/continuation/steady/steady_branches.h"

namespace phasescope::continuation {

/// The special points of a branch. Points of the branches that cross it are added to `seeds`.
std::vector<SteadyPoint> labelBranch(SweptField& field, const SteadyBranch& branch,
                                     std::vector<Vector>& seeds);

inline Side sideOf(double offset) {
    if (offset == 0) {
        return Side::Neither;
    }
    return offset < 0 ? Side::Below : Side::Above;
}

}  // namespace phasescope::continuation
