#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/continuation/curve/budget.h"
#include "core/continuation/curve/walker.h"
#include "core/continuation/diagram.h"

namespace phasescope::continuation {

/// A curve from end to end.
struct Trace {
    std::vector<Station> stations;
    BranchEnd first = BranchEnd::Unfinished;
    BranchEnd last = BranchEnd::Unfinished;
};

/// Why the curve is not to be followed past a station, if it is not.
using EndRule = std::function<std::optional<BranchEnd>(const Station&)>;

/// Follows the curve through `seed` in both senses.
Trace traceCurve(CurveEquations& equations, const Station& seed, const WalkOptions& options,
                 const EndRule& endAt, Budget& budget);

/// Whether a solution of the equations lies on this trace of them.
bool passesThrough(CurveEquations& equations, const Trace& trace, const Vector& point);

}  // namespace phasescope::continuation
