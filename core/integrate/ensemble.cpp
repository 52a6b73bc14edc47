#include "core/integrate/ensemble.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "core/integrate/lane_stepper.h"

namespace phasescope {

void advanceEnsemble(const Model& model, std::span<const double> parameters, std::span<double> states,
                     std::span<Outcome> outcomes, const EnsembleOptions& options) {
    const bool moves = std::abs(options.endTime - options.startTime) > 0;
    std::ranges::fill(outcomes, moves ? Outcome::Cancelled : Outcome::Completed);

    constexpr std::size_t kMostAttempts = 600;
    LaneStepper lanes(model, parameters, options, std::min(kMostAttempts, options.maxSteps),
                      options.vectorUnit);
    std::optional<Stepper> single;
    std::array<std::size_t, Lanes::kCount> orbitIn{};
    const auto stateOf = [&](std::size_t lane) {
        return states.subspan(orbitIn[lane] * model.dimension(), model.dimension());
    };
    const auto finishAlone = [&](std::size_t lane) {
        if (!single) {
            single.emplace(model, parameters, static_cast<const StepOptions&>(options));
        }
        single->start(lanes.time(lane), stateOf(lane), options.endTime);
        const Outcome outcome = single->finish();
        std::ranges::copy(single->state(), stateOf(lane).begin());
        return outcome;
    };

    std::size_t next = 0;
    while (moves && (next < outcomes.size() || lanes.busy() != 0) && !options.stop.stop_requested()) {
        forLanesIn(~lanes.busy(), [&](std::size_t lane) {
            if (next < outcomes.size()) {
                orbitIn[lane] = next++;
                lanes.start(lane, options.startTime, stateOf(lane), options.endTime, INFINITY);
            }
        });
        const LaneStepper::Progress progress = lanes.attempt();
        forLanesIn(progress.ended | progress.givenUp, [&](std::size_t lane) {
            lanes.copyState(lane, stateOf(lane));
            outcomes[orbitIn[lane]] = holds(progress.ended, lane) ? lanes.outcome(lane) : finishAlone(lane);
            lanes.release(lane);
        });
    }
    forLanesIn(lanes.busy(), [&](std::size_t lane) { lanes.copyState(lane, stateOf(lane)); });
}

}  // namespace phasescope
