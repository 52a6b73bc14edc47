#pragma once

#include "core/live/snapshot.h"

namespace phasescope {

/// Null unless wanted; else the earlier result if it still holds, or a new one.
template <typename Result, typename Compute>
Shared<Result> layerResult(bool wanted, bool stillHolds, const Shared<Result>& earlier, Compute compute) {
    if (!wanted) {
        return nullptr;
    }
    return stillHolds && earlier ? earlier : share<Result>(compute());
}

}  // namespace phasescope
