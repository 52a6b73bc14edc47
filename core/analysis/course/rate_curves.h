#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/analysis/polyline.h"
#include "core/model/read_model.h"

namespace phasescope {

/// An expression's graph against one variable, with the others held at their values in `held`.
/// It is broken at poles, at jumps and where it is undefined.
std::vector<Polyline> graphAgainstVariable(const Expression& expression, std::span<const double> parameters,
                                           const State& held, std::size_t variable, const Range& range);

/// The same against a parameter, with every variable held.
std::vector<Polyline> graphAgainstParameter(const Expression& expression, std::span<const double> parameters,
                                            const State& held, std::size_t parameter, const Range& range);

/// A point of a branch of equilibria.
struct SteadyPoint {
    double parameter = 0;
    State state;
    bool stable = false;  ///< count a bifurcation point that ends a stable stretch as stable
};

/// (parameter, value) along one branch: a polyline for each stable stretch on which it has a value.
std::vector<Polyline> graphAlongBranch(const Expression& expression, std::span<const double> parameters,
                                       std::size_t parameter, std::span<const SteadyPoint> branch);

}  // namespace phasescope
