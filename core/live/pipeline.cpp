#include "core/live/pipeline.h"

#include <algorithm>

#include "core/live/quick/quick_stage.h"

namespace phasescope {

std::vector<Lane> slowLanes() {
    return {portraitLane(), sweepLane()};
}

const SlowStage* nextStage(Lane lane, const Snapshot& snapshot) {
    const auto stage =
        std::ranges::find_if(lane, [&](const SlowStage& each) { return each.wanted(snapshot); });
    return stage == lane.end() ? nullptr : &*stage;
}

SnapshotPtr seal(Snapshot snapshot) {
    snapshot.finished =
        std::ranges::all_of(slowLanes(), [&](Lane lane) { return nextStage(lane, snapshot) == nullptr; });
    return share(std::move(snapshot));
}

SnapshotPtr amend(const SnapshotPtr& snapshot, const Amendment& amendment, const std::stop_token& stop) {
    Snapshot amended = *snapshot;
    amendment(amended);
    amended.revision += amended.sweeps == snapshot->sweeps && amended.map == snapshot->map ? 1U : 0U;
    refreshDependents(amended, *snapshot, stop);
    return stop.stop_requested() ? snapshot : seal(std::move(amended));
}

SnapshotPtr computeSnapshot(const Scenario& scenario, const Snapshot* previous, const std::stop_token& stop) {
    SnapshotPtr snapshot = seal(runQuickStage(scenario, previous, stop));
    while (!snapshot->finished) {
        for (const Lane lane : slowLanes()) {
            while (const SlowStage* stage = nextStage(lane, *snapshot)) {
                const Amendment amendment = stage->run(snapshot, stop);
                if (stop.stop_requested()) {
                    return snapshot;
                }
                snapshot = amend(snapshot, amendment, stop);
            }
        }
    }
    return snapshot;
}

}  // namespace phasescope
