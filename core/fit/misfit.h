#pragma once

#include <span>
#include <vector>

#include "core/fit/observations.h"
#include "core/model/model.h"

namespace phasescope {

/// Whether residuals are differences of the values, or of their natural logarithms.
enum class Loss { Linear, Log };

/// How far one orbit is from the observations. The lists follow the observations' order.
struct Misfit {
    /// Shorter than the observations if the orbit ends early.
    std::vector<double> fitted;
    /// Observed less fitted. They stop before the first that has no value, such as a logarithm of zero.
    std::vector<double> residuals;
    double rss = 0;  ///< the sum of their squares; infinite unless every observation has a residual

    bool operator==(const Misfit&) const = default;
};

/// `initial` applies at the time of the first observation. The work is small enough for a frame of a drag.
Misfit findMisfit(const Model& model, std::span<const double> parameters, std::span<const double> initial,
                  const Observations& observations, Loss loss);

}  // namespace phasescope
