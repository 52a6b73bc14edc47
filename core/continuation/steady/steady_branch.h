#pragma once

#include <optional>
#include <vector>

#include "core/analysis/equilibrium.h"
#include "core/continuation/curve/swept_field.h"

namespace phasescope::continuation {

/// A branch of equilibria, in and out of the box.
struct SteadyBranch {
    Face face;
    Trace trace;
    std::vector<Stability> stability;  ///< from each station to the next

    bool attracts(std::size_t segment) const { return stability[segment] == Stability::AsymptoticallyStable; }
};

/// A special point of equilibria, in or out of the box, with what it takes to continue it further.
struct SteadyBifurcation {
    SpecialPoint facts;
    Vector point;
    Face face;
    std::optional<Index> invader;  ///< the pinned variable whose invasion rate vanishes, if that is the cause
};

}  // namespace phasescope::continuation
