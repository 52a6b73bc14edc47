#include "ui/document/edits.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/live/quick/particles.h"

namespace phasescope {

void setParameter(Scenario& scenario, std::size_t index, double value) {
    scenario.parameters[index] = value;
    SliderRange& slider = scenario.sliders[index];
    slider.range = {std::min(slider.range.low, value), std::max(slider.range.high, value)};
    if (!std::isfinite(slider.range.width())) {
        slider.range = {std::min(0.0, value), std::max(0.0, value)};
    }
    slider.logScale = slider.logScale && slider.range.low > 0;
}

void setSliderRange(Scenario& scenario, std::size_t index, SliderRange slider) {
    scenario.sliders[index] = slider;
    setParameter(scenario, index,
                 std::clamp(scenario.parameters[index], slider.range.low, slider.range.high));
}

void sweepAlong(Scenario& scenario, std::size_t index) {
    if (index != scenario.sweeping.parameter) {
        scenario.sweeping.second = std::exchange(scenario.sweeping.parameter, index);
    }
}

void applyPreset(Scenario& scenario, const Preset& preset) {
    for (const Assignment& change : preset.parameters) {
        setParameter(scenario, change.index, change.value);
    }
    if (!preset.initial.empty()) {
        State state = scenario.model->initialState();
        for (const Assignment& change : preset.initial) {
            state[change.index] = change.value;
        }
        clearStarts(scenario);
        addStart(scenario, state, scenario.startTime);
    }
}

void addStart(Scenario& scenario, State state, double time) {
    const std::size_t colour = scenario.starts.empty() ? 0 : scenario.starts.back().colour + 1;
    scenario.selectedOrbit = scenario.starts.size();
    scenario.starts.push_back({std::move(state), time, colour});
}

void removeStart(Scenario& scenario, std::size_t index) {
    scenario.starts.erase(scenario.starts.begin() + static_cast<std::ptrdiff_t>(index));
    scenario.selectedOrbit.reset();
}

void clearStarts(Scenario& scenario) {
    scenario.starts.clear();
    scenario.selectedOrbit.reset();
}

void fillWithOrbits(Scenario& scenario) {
    // Later fills go on with the sequence, and so fall between the earlier ones.
    const std::size_t had = scenario.starts.size();
    const std::vector<State> states = spreadOver(scenario.view, had + (scenario.view.size() == 2 ? 20 : 10));
    for (std::size_t i = had; i < states.size(); ++i) {
        scenario.starts.push_back({states[i], scenario.startTime, 0});
    }
}

State templateStart(const Scenario& scenario) {
    return scenario.starts.empty() ? scenario.model->initialState()
                                   : scenario.starts[scenario.shownOrbit()].state;
}

bool isDrawable(const Range& range) {
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    return size < 1e100 && range.width() > std::max(1e-100, 1e-10 * size);
}

void chooseRange(Scenario& scenario, std::size_t variable, const Range& range) {
    if (isDrawable(range)) {
        scenario.view[variable] = range;
        scenario.rangeChosen[variable] = true;
    }
}

void zoomRange(Scenario& scenario, std::size_t variable, double fraction, double factor) {
    const Range range = scenario.view[variable];
    const double pivot = std::lerp(range.low, range.high, std::clamp(fraction, 0.0, 1.0));
    chooseRange(scenario, variable,
                {pivot + (range.low - pivot) * factor, pivot + (range.high - pivot) * factor});
}

}  // namespace phasescope
