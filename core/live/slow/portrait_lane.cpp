#include <array>

#include "core/live/pipeline.h"
#include "core/live/quick/course_results.h"
#include "core/live/quick/criteria_pictures.h"
#include "core/live/quick/quick_outlook.h"
#include "core/live/slow/slow_stage.h"

namespace phasescope {
namespace {

constexpr std::size_t kOutlookBudget = 400'000;

bool samePortrait(const Snapshot& a, const Snapshot& b) {
    return sameSystemAndView(a.scenario, b.scenario);
}

Amendment proveEquilibria(const SnapshotPtr& started, const std::stop_token& stop) {
    const Scenario& scenario = started->scenario;
    const auto found =
        share(findEquilibria(started->model(), scenario.parameters, scenario.view, {.stop = stop}));
    return [started, found](Snapshot& latest) {
        if (samePortrait(*started, latest)) {
            latest.equilibria = found;
            latest.equilibriaSettled = true;
        }
    };
}

Amendment searchAttractors(const SnapshotPtr& started, const std::stop_token& stop) {
    const Scenario& scenario = started->scenario;
    const Model& model = started->model();
    const auto cycles =
        started->cycles->searched
            ? started->cycles
            : share(findCycles(model, scenario.parameters, scenario.view, *started->equilibria,
                               started->cycles->cycles, {.stop = stop}));
    const auto outlook =
        share(findOutlook(model, scenario.parameters, scenario.view, *started->equilibria, *cycles,
                          outlookStarts(scenario), {.budget = kOutlookBudget, .stop = stop}));
    return [started, cycles, outlook](Snapshot& latest) {
        const Scenario& now = latest.scenario;
        if (samePortrait(*started, latest)) {
            latest.cycles = cycles;
            latest.outlook = outlook;
            latest.outlookSettled = outlookStarts(now) == outlookStarts(started->scenario);
        } else if (now.model == started->scenario.model &&
                   cycles->cycles.size() > latest.cycles->cycles.size()) {
            Cycles followed =
                followCycles(latest.model(), now.parameters, now.view, *latest.equilibria, cycles->cycles);
            if (followed.cycles.size() > latest.cycles->cycles.size()) {
                latest.outlook = share(findOutlook(latest.model(), now.parameters, now.view,
                                                   *latest.equilibria, followed, outlookStarts(now)));
                latest.cycles = share(std::move(followed));
            }
        }
    };
}

Amendment proveLyapunov(const SnapshotPtr& started, const std::stop_token& stop) {
    return [started, judged = share(judgeLyapunov(*started, {.stop = stop}))](Snapshot& latest) {
        latest.lyapunov = sameLyapunovQuestion(*started, latest) ? judged : latest.lyapunov;
    };
}

Amendment proveDulac(const SnapshotPtr& started, const std::stop_token& stop) {
    return [started, judged = share(judgeDulac(*started, {.stop = stop}))](Snapshot& latest) {
        latest.dulac = sameDulacQuestion(*started, latest) ? judged : latest.dulac;
    };
}

Amendment sharpenBasins(const SnapshotPtr& started, const std::stop_token& stop) {
    const Scenario& scenario = started->scenario;
    const std::optional<Basins> finer =
        refineBasins(started->model(), scenario.parameters, scenario.view, started->outlook->attractors,
                     started->basins.get(), {.stop = stop});
    return [started, basins = finer ? share(*finer) : nullptr](Snapshot& latest) {
        latest.basins = latest.basins == started->basins ? basins : latest.basins;
    };
}

Amendment measureMethodOrders(const SnapshotPtr& started, const std::stop_token& stop) {
    const Scenario& scenario = started->scenario;
    const auto orders =
        share(measureOrders(started->model(), scenario.parameters,
                            scenario.starts[scenario.shownOrbit()].state, studyOptions(scenario, stop)));
    return [started, orders](Snapshot& latest) {
        latest.orders = sameShownOrbit(started->scenario, latest.scenario) ? orders : latest.orders;
    };
}

bool samePin(const Snapshot& a, const Snapshot& b) {
    return a.scenario.pinned == b.scenario.pinned;
}

Amendment raiseGhost(const SnapshotPtr& started, const std::stop_token& stop) {
    Scenario pinned = *started->scenario.pinned;
    pinned.layers = {.field = false, .nullclines = pinned.layers.nullclines};
    return [started, ghost = computeSnapshot(pinned, nullptr, stop)](Snapshot& latest) {
        latest.ghost = samePin(*started, latest) ? ghost : latest.ghost;
    };
}

}  // namespace

Lane portraitLane() {
    using namespace std::chrono_literals;
    static constexpr std::array<SlowStage, 7> kStages{{
        {[](const Snapshot& s) { return s.scenario.pinned && !s.ghost; }, raiseGhost, samePin},
        {[](const Snapshot& s) { return !s.equilibriaSettled; }, proveEquilibria, samePortrait},
        {[](const Snapshot& s) { return !s.outlookSettled; }, searchAttractors, samePortrait, 250ms},
        {[](const Snapshot& s) { return s.lyapunov && !s.lyapunov->proofTried; }, proveLyapunov,
         sameLyapunovQuestion},
        {[](const Snapshot& s) { return s.dulac && !s.dulac->proofTried; }, proveDulac, sameDulacQuestion},
        {[](const Snapshot& s) { return s.scenario.wanted.orders && s.methods && !s.orders; },
         measureMethodOrders,
         [](const Snapshot& a, const Snapshot& b) { return sameShownOrbit(a.scenario, b.scenario); }},
        {[](const Snapshot& s) { return s.basins && !s.basins->finest; }, sharpenBasins,
         [](const Snapshot& a, const Snapshot& b) { return a.basins == b.basins; }},
    }};
    return kStages;
}

}  // namespace phasescope
