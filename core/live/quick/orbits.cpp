#include "core/live/quick/orbits.h"

#include <algorithm>

namespace phasescope {
namespace {

constexpr std::size_t kDrawnPoints = 200'000;
constexpr double kPastReach = 5;  // in views: the past of most orbits explodes

bool sameOrbitSettings(const Scenario& a, const Scenario& b) {
    return sameSystemAndView(a, b) && a.timeSpan() == b.timeSpan() && a.method == b.method &&
           a.step == b.step && a.layers.backward == b.layers.backward;
}

OrbitPair orbitsThrough(const Start& start, const Scenario& scenario, OrbitOptions options) {
    const Model& model = *scenario.model;
    options.startTime = start.time;
    options.endTime = std::max(options.endTime, start.time);
    OrbitPair pair{.forward = integrate(model, scenario.parameters, start.state, options)};

    // A solution begun in the middle of the slope field runs back to its left edge.
    options.endTime = scenario.layers.backward ? start.time - scenario.duration : scenario.startTime;
    if (options.endTime < start.time) {
        options.escape = scenario.view;
        for (Range& range : *options.escape) {
            range = {range.low - kPastReach * range.width(), range.high + kPastReach * range.width()};
        }
        pair.backward = integrate(model, scenario.parameters, start.state, options);
    }
    return pair;
}

}  // namespace

OrbitOptions drawingOptions(const Scenario& scenario, const std::stop_token& stop) {
    OrbitOptions options;
    options.startTime = scenario.timeSpan().low;
    options.endTime = scenario.timeSpan().high;
    options.tolerance = 1e-7;
    options.method = scenario.method;
    options.step = scenario.step;
    options.sampling.view = scenario.view;
    options.maxPoints = kDrawnPoints;
    options.stop = stop;
    return options;
}

std::vector<Shared<OrbitPair>> integrateStarts(const Scenario& scenario, const Snapshot& before,
                                               const std::stop_token& stop) {
    const bool same = sameOrbitSettings(scenario, before.scenario);
    const OrbitOptions options = drawingOptions(scenario, stop);
    std::vector<Shared<OrbitPair>> orbits;
    for (std::size_t i = 0; i < scenario.starts.size(); ++i) {
        const bool kept = same && i < before.orbits.size() && scenario.starts[i] == before.scenario.starts[i];
        orbits.push_back(kept ? before.orbits[i]
                              : share(orbitsThrough(scenario.starts[i], scenario, options)));
    }
    return orbits;
}

}  // namespace phasescope
