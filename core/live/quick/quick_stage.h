#pragma once

#include <stop_token>

#include "core/live/snapshot.h"

namespace phasescope {

class SideThread;

/// A whole frame for `scenario`, within budgets that suit a drag. It keeps those results of `previous` whose
/// inputs have not changed, and starts from the others where that helps. A `side` thread shares the work.
Snapshot runQuickStage(Scenario scenario, const Snapshot* previous, const std::stop_token& stop = {},
                       SideThread* side = nullptr);

/// Brings all that depends on the equilibria, the cycles or the outlook up to date, after a slow stage has
/// replaced some of them in `snapshot`. `before` is the snapshot as it was.
void refreshDependents(Snapshot& snapshot, const Snapshot& before, const std::stop_token& stop);

}  // namespace phasescope
