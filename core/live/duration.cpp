#include "core/live/duration.h"

#include <algorithm>
#include <cmath>

#include "core/live/quick/particles.h"
#include "core/live/round_numbers.h"

namespace phasescope {
namespace {

constexpr std::size_t kShownReversals = 10;

/// When the variable has turned round often enough. Wiggles of under a hundredth of its extent do not count.
std::optional<double> timeOfTurns(const Orbit& orbit, std::size_t variable, double extent) {
    double extreme = orbit.state(0)[variable];
    double heading = 1;
    std::size_t reversals = 0;
    for (std::size_t point = 1; point < orbit.size(); ++point) {
        const double advance = heading * (orbit.state(point)[variable] - extreme);
        const bool reverses = advance < -0.01 * extent;
        extreme = advance > 0 || reverses ? orbit.state(point)[variable] : extreme;
        heading = reverses ? -heading : heading;
        if (reverses && ++reversals == kShownReversals) {
            return orbit.times[point];
        }
    }
    return std::nullopt;
}

/// Nothing if the orbit does not move, or could not be followed far enough to tell.
std::optional<double> timeToShow(const Orbit& orbit, const Box& view, bool runsAway) {
    for (std::size_t point = 1; runsAway && point < orbit.size(); ++point) {
        if (distanceInView(orbit.state(0), orbit.state(point), view) > 10) {
            return orbit.times[point] - orbit.times.front();
        }
    }
    std::optional<double> turned;
    double lastMove = orbit.times.front();
    for (std::size_t i = 0; i < orbit.dimension; ++i) {
        const auto gap = [&](std::size_t point) { return std::abs(orbit.state(point)[i] - orbit.last()[i]); };
        double extent = 0;
        for (std::size_t point = 0; point < orbit.size(); ++point) {
            extent = std::max(extent, gap(point));
        }
        if (extent < 1e-4 * view[i].width()) {
            continue;
        }
        if (const std::optional<double> time = timeOfTurns(orbit, i, extent)) {
            turned = std::max(turned.value_or(*time), *time);
        }
        for (std::size_t point = 0; point + 1 < orbit.size(); ++point) {
            lastMove = gap(point) > 0.05 * extent ? std::max(lastMove, orbit.times[point + 1]) : lastMove;
        }
    }
    const double start = orbit.times.front();
    if (turned || runsAway) {
        return turned.value_or(orbit.endTime) - start;
    }
    const bool ended =
        orbit.outcome != Outcome::OutOfBudget || 3 * (lastMove - start) < orbit.endTime - start;
    return ended && lastMove > start ? std::optional(2 * (lastMove - start)) : std::nullopt;
}

/// The steps of an exponential can be very long, so a first answer is refined on evenly spaced points.
std::optional<double> timeToShowFrom(const State& start, const Model& model, OrbitOptions options) {
    const Orbit rough = integrate(model, model.parameterValues(), start, options);
    const bool runsAway = rough.outcome == Outcome::Escaped;
    const std::optional<double> time = timeToShow(rough, model.view(), runsAway);
    if (!time) {
        return std::nullopt;
    }
    options.endTime = 1.1 * *time;
    options.sampling.every = *time / 300;
    return timeToShow(integrate(model, model.parameterValues(), start, options), model.view(), runsAway)
        .value_or(*time);
}

}  // namespace

double suitedDuration(const Model& model) {
    // A pulse may come at any time, so forcing leaves no way to tell.
    if (model.durationGiven || !model.autonomousAt(model.parameterValues())) {
        return model.duration;
    }
    constexpr std::size_t kWork = 200'000;  // this runs at each key typed in the editor
    OrbitOptions options;
    options.tolerance = 1e-5;
    options.maxSteps =
        std::min<std::size_t>(1500, kWork / (1 + model.jacobianTape.program().body.size() +
                                             model.rateTape.program().body.size() + model.jacobian.size()));
    options.endTime = 1e12;
    options.escape = widened(model.view(), 1e9);
    std::vector<State> starts = spreadOver(model.view(), 2);
    starts.insert(starts.begin(), model.starts.begin(),
                  model.starts.begin() + (model.starts.empty() ? 0 : 1));
    for (const State& start : starts) {
        if (const std::optional<double> time = timeToShowFrom(start, model, options)) {
            const bool usual = *time > model.duration / 10 && *time < 3 * model.duration;
            const double round = roundStep(1.5 * *time);
            return usual || !isDrawable({model.startTime, model.startTime + round}) ? model.duration : round;
        }
    }
    return model.duration;
}

void suitDuration(Scenario& scenario) {
    const Model& model = *scenario.model;
    scenario.duration = suitedDuration(model);
    scenario.step = model.stepGiven || scenario.duration == model.duration
                        ? model.step
                        : roundStep(scenario.duration / 400);
}

}  // namespace phasescope
