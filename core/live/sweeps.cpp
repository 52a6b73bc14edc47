#include "core/live/sweeps.h"

namespace phasescope {

SweepInputs sweepInputs(const Scenario& scenario, const std::vector<std::size_t>& swept) {
    SweepInputs inputs{.model = scenario.model, .parameters = scenario.parameters, .view = scenario.view};
    for (const std::size_t index : swept) {
        inputs.swept.push_back({index, scenario.sliders[index].range});
        inputs.parameters[index] = 0;
    }
    return inputs;
}

SweepInputs mapInputs(const Scenario& scenario) {
    return sweepInputs(scenario, {scenario.sweeping.parameter, scenario.sweeping.second});
}

bool Sweep::describes(const Scenario& scenario) const {
    return inputs.model == scenario.model &&
           inputs.parameters == sweepInputs(scenario, {diagram.swept.index}).parameters;
}

}  // namespace phasescope
