#pragma once

#include "core/model/model.h"

namespace phasescope::reading {

/// Views and slider ranges for whatever has none, once the model is compiled.
void guessRanges(Model& model);

}  // namespace phasescope::reading
