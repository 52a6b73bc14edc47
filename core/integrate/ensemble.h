#pragma once

#include <span>

#include "core/expression/vector_unit.h"
#include "core/integrate/stepper.h"

namespace phasescope {

struct EnsembleOptions : StepOptions {
    EnsembleOptions() {
        tolerance = 1e-6;
        maxSteps = 5000;  // for each orbit
    }

    double startTime = 0;
    double endTime = 1;  ///< may lie before the start
    VectorUnit vectorUnit = bestVectorUnit();
};

/// Moves many states from the start time to the end time, together in vector lanes, each with its
/// own adaptive step. `states` holds one state after another, and `outcomes` one entry for each.
/// An orbit that ends early keeps its last good state. Those that turn out to be stiff or to meet
/// a singularity are finished one at a time by a Stepper.
void advanceEnsemble(const Model& model, std::span<const double> parameters, std::span<double> states,
                     std::span<Outcome> outcomes, const EnsembleOptions& options);

}  // namespace phasescope
