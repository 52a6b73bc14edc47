#pragma once

#include "core/model/reading/stages/draft.h"

namespace phasescope::reading {

/// Each stage needs the one before it to have ended without an error.
void declareNames(const Outline& outline, Draft& draft);
void parseBodies(const Outline& outline, Draft& draft);
void buildGraph(Draft& draft);
/// The derivatives and the tapes.
void compileModel(Draft& draft);

}  // namespace phasescope::reading
