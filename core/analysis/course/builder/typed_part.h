#pragma once

#include <string>
#include <vector>

#include "core/analysis/course/builder/parts.h"

namespace phasescope::builder {

/// Reads a typed formula into `part`, with a knob for each name. Those of `usual` keep their usual values.
std::vector<Diagnostic> readTyped(Part& part, const std::string& text, const std::string& factor,
                                  const Part& usual);

}  // namespace phasescope::builder
