#pragma once

#include "core/model/reading/text/source.h"

namespace phasescope::reading {

/// Mathematics as pasted from a PDF or a word processor, in plain signs: − is -, x² is x^(2), ẋ is x'.
/// It stops at a comment. Each character keeps the position of the one that it comes from.
Line plainSigns(Text typed);

}  // namespace phasescope::reading
