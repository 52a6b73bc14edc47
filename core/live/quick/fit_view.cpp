#include "core/live/quick/fit_view.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/analysis/equilibria.h"
#include "core/analysis/outlook.h"
#include "core/live/quick/orbits.h"
#include "core/live/quick/particles.h"
#include "core/live/quick/quick_outlook.h"
#include "core/live/round_numbers.h"

namespace phasescope {
namespace {

constexpr double kRunaway = 1e4;  // in views: an orbit that goes further would shrink the rest to a dot
constexpr double kSeenRunaway = 6;
constexpr std::size_t kFewEquilibria = 9;
constexpr double kFitMargin = 0.08;

void widenToHold(Range& range, double value) {
    range = {std::min(range.low, value), std::max(range.high, value)};
}

void widenToHold(Box& box, std::span<const double> state) {
    for (std::size_t i = 0; i < box.size(); ++i) {
        widenToHold(box[i], state[i]);
    }
}

bool runsAway(const Orbit& orbit, const Box& view) {
    return orbit.outcome == Outcome::BlewUp ||
           !(distanceInView(orbit.state(0), orbit.last(), view) < kRunaway);
}

void includeOrbits(Box& extent, const Scenario& scenario, const std::stop_token& stop) {
    const Model& model = *scenario.model;
    OrbitOptions options = drawingOptions(scenario, stop);
    options.sampling.view = model.view();
    for (const Start& start : scenario.starts) {
        options.startTime = start.time;
        const Orbit orbit = integrate(model, scenario.parameters, start.state, options);
        // Of one that runs away, enough to see it go.
        const bool whole = !runsAway(orbit, model.view());
        for (std::size_t point = 0; point < orbit.size(); ++point) {
            const std::span<const double> state = orbit.state(point);
            if (!whole && !(distanceInView(start.state, state, model.view()) < kSeenRunaway)) {
                break;
            }
            widenToHold(extent, state);
        }
    }
}

/// Where orbits from the guessed view wander without settling or growing, as on a strange attractor.
void includeWanderings(Box& extent, const Scenario& scenario, const std::stop_token& stop) {
    const Model& model = *scenario.model;
    OrbitOptions options = drawingOptions(scenario, stop);
    options.endTime += scenario.duration;
    options.sampling.view = {};
    const Orbit orbit = integrate(model, scenario.parameters, spreadOver(model.view(), 1).front(), options);
    std::array<double, 2> reach{};  // in each half of the time
    for (std::size_t point = 0; point < orbit.size(); ++point) {
        double& farthest = reach[orbit.times[point] < scenario.timeSpan().high ? 0 : 1];
        farthest =
            std::max(farthest, distanceInView(orbit.state(point), State(orbit.dimension), model.view()));
    }
    for (std::size_t point = 0;
         orbit.outcome == Outcome::Completed && reach[1] < 1.3 * reach[0] && point < orbit.size(); ++point) {
        widenToHold(extent, orbit.state(point));
    }
}

/// Wherever they are, unless there are many.
void includeAttractors(Box& extent, const Scenario& scenario, const std::stop_token& stop) {
    const Model& model = *scenario.model;
    const Equilibria equilibria =
        findEquilibria(model, scenario.parameters, model.view(), {EquilibriumOptions::quick().budget, stop});
    const Outlook outlook = findOutlook(model, scenario.parameters, model.view(), equilibria, {},
                                        outlookStarts(scenario), {.budget = 60'000, .stop = stop});
    for (std::size_t i = 0; outlook.attractors.size() <= 3 && i < outlook.attractors.size(); ++i) {
        const Attractor& attractor = outlook.attractors[i];
        widenToHold(extent, attractor.cycle ? attractor.cycle->min : attractor.state);
        widenToHold(extent, attractor.cycle ? attractor.cycle->max : attractor.state);
    }
    if (outlook.attractors.empty() && model.starts.empty() && model.dimension() > 2) {
        includeWanderings(extent, scenario, stop);
    }
}

/// An orbit that starts at an equilibrium, but for the last digits, says nothing of the scale.
bool hasWidth(const Range& range) {
    return range.width() > 1e-4 * std::max(std::abs(range.low), std::abs(range.high));
}

/// Widens the extent to the equilibria around it, unless they are so many that they have no end.
void includeEquilibria(Box& extent, const Scenario& scenario, const std::stop_token& stop) {
    const Model& model = *scenario.model;
    Box search = extent;
    for (std::size_t i = 0; i < search.size(); ++i) {
        const Range known = hasWidth(extent[i]) ? extent[i] : model.variables[i].view;
        search[i] = {known.low - 2 * known.width(), known.high + 2 * known.width()};
        if (model.variables[i].population && known.low >= 0) {
            search[i].low = 0;
        }
    }
    EquilibriumOptions options = EquilibriumOptions::quick();
    options.stop = stop;
    const Equilibria found = findEquilibria(model, scenario.parameters, search, options);
    if (found.points.size() <= kFewEquilibria) {
        for (const Equilibrium& point : found.points) {
            widenToHold(extent, point.state);
        }
    }
}

Range withMargins(const Range& extent, const Variable& variable) {
    if (!hasWidth(extent)) {
        const Range& usual = variable.view;
        const bool elsewhere = std::isfinite(extent.low) && !usual.contains(extent.low);
        return elsewhere ? roundOutward({extent.low - usual.width() / 2, extent.low + usual.width() / 2})
                         : usual;
    }
    const double margin = kFitMargin * extent.width();
    const bool fromZero = extent.low >= 0 && (variable.population || variable.heldAtZero || extent.low > 0) &&
                          extent.low < 0.5 * extent.high;
    return roundOutward({fromZero ? 0 : extent.low - margin, extent.high + margin});
}

}  // namespace

Box fittedView(const Scenario& scenario, const std::stop_token& stop) {
    constexpr double kInfinity = std::numeric_limits<double>::infinity();
    Box extent(scenario.view.size(), {kInfinity, -kInfinity});
    if (scenario.fit != ViewFit::Data) {
        includeOrbits(extent, scenario, stop);
        includeAttractors(extent, scenario, stop);
        includeEquilibria(extent, scenario, stop);
    }
    if (scenario.data.text) {
        for (const Observation& seen :
             readTable(*scenario.data.text, *scenario.model, scenario.data.choices).observations) {
            widenToHold(extent[seen.variable], seen.value);
        }
    }
    Box view = scenario.view;
    for (std::size_t i = 0; i < view.size(); ++i) {
        const Variable& variable = scenario.model->variables[i];
        if (scenario.fit != ViewFit::Guessed || (!variable.viewGiven && !scenario.rangeChosen[i])) {
            // With no orbit to go by, the guess from the text leaves room for the sliders to move the
            // equilibria.
            if (scenario.fit == ViewFit::Guessed && scenario.starts.empty()) {
                widenToHold(extent[i], variable.view.low);
                widenToHold(extent[i], variable.view.high);
            }
            const Range fitted =
                extent[i] == variable.view ? variable.view : withMargins(extent[i], variable);
            view[i] = isDrawable(fitted) ? fitted : view[i];
        }
    }
    return view;
}

}  // namespace phasescope
