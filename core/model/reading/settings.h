#pragma once

#include "core/model/reading/draft.h"

namespace phasescope::reading {

/// XPPAUT's `@` options, initial values and presets.
void applySettings(const Outline& outline, Draft& draft);

/// The `#:` lines, after the settings. They are comments, so a faulty one is only a warning.
void applyDirectives(const Outline& outline, Draft& draft);

/// Views and slider ranges for whatever has none, once the model is compiled.
void guessRanges(Model& model);

}  // namespace phasescope::reading
