#include "core/fit/misfit.h"

#include "core/fit/search/comparison.h"

namespace phasescope {

Misfit findMisfit(const Model& model, std::span<const double> parameters, std::span<const double> initial,
                  const Observations& observations, Loss loss) {
    StepOptions options;
    options.maxSteps = 20'000;
    return search::Comparison(model, observations, loss, options)
        .compare(parameters, initial, observations.size());
}

}  // namespace phasescope
