#pragma once

#include "core/model/reading/stages/draft.h"

namespace phasescope::reading {

/// XPPAUT's `@` options, initial values and presets.
void applySettings(const Outline& outline, Draft& draft);

}  // namespace phasescope::reading
