#include "core/live/quick/fit_view.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/analysis/equilibria.h"
#include "core/live/quick/orbits.h"
#include "core/live/round_numbers.h"

namespace phasescope {
namespace {

constexpr double kRunaway = 1e4;  // in views: an orbit that goes further would shrink the rest to a dot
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
    const State end(orbit.last().begin(), orbit.last().end());
    const State start(orbit.state(0).begin(), orbit.state(0).end());
    return orbit.outcome == Outcome::BlewUp || !(distanceInView(start, end, view) < kRunaway);
}

void includeOrbits(Box& extent, const Scenario& scenario, const std::stop_token& stop) {
    const Model& model = *scenario.model;
    OrbitOptions options = drawingOptions(scenario, stop);
    options.sampling.view = model.view();
    for (const Start& start : scenario.starts) {
        options.startTime = start.time;
        const Orbit orbit = integrate(model, scenario.parameters, start.state, options);
        const std::size_t points = runsAway(orbit, model.view()) ? 1 : orbit.size();
        for (std::size_t point = 0; point < points; ++point) {
            widenToHold(extent, orbit.state(point));
        }
    }
}

bool hasWidth(const Range& range) {
    return range.width() > 1e-9 * std::max(std::abs(range.low), std::abs(range.high));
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
            view[i] = extent[i] == variable.view ? variable.view : withMargins(extent[i], variable);
        }
    }
    return view;
}

}  // namespace phasescope
