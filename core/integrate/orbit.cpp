#include "core/integrate/orbit.h"

#include <utility>

#include "core/integrate/fixed_stepper.h"
#include "core/integrate/recorder.h"

namespace phasescope {
namespace {

template <typename Steps>
Orbit record(Steps& steps, const OrbitOptions& options) {
    Recorder recorder(steps, options);
    while (!recorder.isFull() && steps.step()) {
        recorder.keepStep();
    }
    return std::move(recorder).finish(steps.outcome());
}

}  // namespace

Orbit integrate(const Model& model, std::span<const double> parameters, std::span<const double> start,
                const OrbitOptions& options) {
    if (options.method != Method::Auto) {
        FixedStepper steps(model, parameters, start, options);
        return record(steps, options);
    }
    Stepper steps(model, parameters, static_cast<const StepOptions&>(options));
    steps.setMaxStep(longestRecordedStep(options));
    steps.start(options.startTime, start, options.endTime);
    return record(steps, options);
}

}  // namespace phasescope
