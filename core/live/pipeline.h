#pragma once

#include <vector>

#include "core/live/slow/slow_stage.h"

namespace phasescope {

std::vector<Lane> slowLanes();

/// The most urgent stage of the lane that has something to add, or null.
const SlowStage* nextStage(Lane lane, const Snapshot& snapshot);

/// Sets Snapshot::finished, after which the snapshot does not change.
SnapshotPtr seal(Snapshot snapshot);

/// `snapshot` itself if it is stopped.
SnapshotPtr amend(const SnapshotPtr& snapshot, const Amendment& amendment, const std::stop_token& stop);

/// Every stage, in the calling thread: the snapshot at which a Worker would come to rest.
/// If it is stopped, the result is not finished.
SnapshotPtr computeSnapshot(const Scenario& scenario, const Snapshot* previous = nullptr,
                            const std::stop_token& stop = {});

}  // namespace phasescope
