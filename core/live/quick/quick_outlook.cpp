#include "core/live/quick/quick_outlook.h"

#include "core/analysis/algebra/numbers.h"
#include "core/analysis/flow/probes.h"
#include "core/integrate/lane_stepper.h"
#include "core/integrate/model_traits.h"

namespace phasescope {
namespace {

constexpr std::size_t kOutlookStarts = 6;
constexpr std::size_t kGlanceSteps = 1200;
constexpr std::size_t kStepsOfAProbe = 200;

/// The view, and whatever part of a cycle lies outside it.
Box knownRegion(const Snapshot& snapshot) {
    Box region = snapshot.scenario.view;
    for (const Cycle& cycle : snapshot.cycles->cycles) {
        for (std::size_t i = 0; i < region.size(); ++i) {
            region[i] = {std::min(region[i].low, cycle.min[i]), std::max(region[i].high, cycle.max[i])};
        }
    }
    return widened(region, 1e-3);
}

/// Whether the orbits that a glance would follow stay where all the equilibria are known, so that it could
/// find nothing new. In lanes, this takes a tenth of its time.
bool probesStayInSight(const Snapshot& snapshot) {
    const Scenario& scenario = snapshot.scenario;
    const Model& model = snapshot.model();
    const Equilibria& equilibria = *snapshot.equilibria;
    if (!snapshot.equilibriaSettled || equilibria.continuumDimension > 0 || mayJump(model) ||
        std::ranges::any_of(model.variables, &Variable::heldAtZero)) {
        return false;
    }
    const std::vector<State> probes = probeStarts(model, scenario.view, equilibria, 3);
    LaneStepper lanes(model, scenario.parameters, {.tolerance = 1e-6}, kStepsOfAProbe, bestVectorUnit());
    for (std::size_t lane = 0; lane < probes.size(); ++lane) {
        lanes.start(lane, 0, probes[lane], 1e4 * scenario.duration, INFINITY);
    }
    LaneStepper::Progress progress;
    for (std::size_t step = 0; step < kStepsOfAProbe && (progress.ended | progress.givenUp) == 0; ++step) {
        progress = lanes.attempt();
    }
    const Box region = knownRegion(snapshot);
    State state(model.dimension());
    for (std::size_t lane = 0; lane < probes.size(); ++lane) {
        lanes.copyState(lane, state);
        const bool heldBack = lanes.time(lane) < scenario.duration && lanes.looksStiff(lane);
        if (!isInside(region, state) || heldBack) {
            return false;
        }
    }
    return (progress.ended | progress.givenUp) == 0;
}

}  // namespace

/// Following orbits to their end is the dearest part of a frame. Where every orbit agreed in the frame
/// before, the user's starts can wait for the slow stage; and a glance will do, as long as it finds the same
/// attractors and no orbit that runs away.
Outlook quickOutlook(const Snapshot& next, const Snapshot& before, const std::stop_token& stop) {
    const Scenario& scenario = next.scenario;
    const auto look = [&](std::span<const State> starts, const OutlookOptions& options) {
        return findOutlook(next.model(), scenario.parameters, scenario.view, *next.equilibria, *next.cycles,
                           starts, options);
    };
    if (scenario.model != before.scenario.model || before.outlook->partial ||
        before.outlook->attractors.size() != 1) {
        return look(outlookStarts(scenario), {.stop = stop});
    }
    if (next.equilibria->points.size() == before.equilibria->points.size() &&
        next.cycles->cycles.size() == before.cycles->cycles.size()) {
        const bool inSight = before.outlook->attractors.front().inView && probesStayInSight(next);
        Outlook glance = look({}, {.budget = inSight ? 0 : kGlanceSteps, .stop = stop});
        if (glance.kind == before.outlook->kind && !glance.someUnbounded) {
            glance.partial = false;
            return glance;
        }
    }
    return look({}, {.stop = stop});
}

std::vector<State> outlookStarts(const Scenario& scenario) {
    std::vector<State> states;
    for (std::size_t i = 0; i < std::min(scenario.starts.size(), kOutlookStarts); ++i) {
        states.push_back(scenario.starts[i].state);
    }
    return states;
}

}  // namespace phasescope
