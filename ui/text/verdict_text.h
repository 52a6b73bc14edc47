#pragma once

#include <QString>

#include "core/live/snapshot.h"

namespace phasescope {

/// The verdict on the typed function and how sure it is, or else what is wrong with its text.
QString lyapunovVerdictText(const Snapshot& snapshot);
QString dulacVerdictText(const Snapshot& snapshot);

}  // namespace phasescope
