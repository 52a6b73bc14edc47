#pragma once

#include <chrono>
#include <functional>
#include <span>
#include <stop_token>

#include "core/live/snapshot.h"

namespace phasescope {

/// Adds a slow result to the latest snapshot, which may be newer than the one that it was computed from.
using Amendment = std::function<void(Snapshot& latest)>;

/// Work too slow for a frame of a drag.
struct SlowStage {
    /// Whether the snapshot lacks what this stage gives. Its amendment of that same snapshot must make
    /// progress towards false.
    bool (*wanted)(const Snapshot& snapshot);
    Amendment (*run)(const SnapshotPtr& snapshot, const std::stop_token& stop);
    /// Whether a run begun on `started` answers for `latest` too.
    bool (*stillApplies)(const Snapshot& started, const Snapshot& latest);
    /// How long a run may last in all once it no longer applies. A result for nearby values is still a
    /// good first guess, and without this nothing slow would ever end during a drag.
    std::chrono::milliseconds patience{0};
};

/// The stages that share one thread, most urgent first.
using Lane = std::span<const SlowStage>;

/// Proofs, the search for cycles, basins.
Lane portraitLane();

/// The bifurcation diagram, the map of two parameters, the tracks of the sliders.
Lane sweepLane();

}  // namespace phasescope
