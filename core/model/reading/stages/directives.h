#pragma once

#include "core/model/reading/stages/draft.h"

namespace phasescope::reading {

/// The `#:` lines, after the settings. They are comments, so a faulty one is only a warning.
void applyDirectives(const Outline& outline, Draft& draft);

}  // namespace phasescope::reading
