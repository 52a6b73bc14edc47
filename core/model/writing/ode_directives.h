#pragma once

#include <string>
#include <vector>

#include "core/model/writing/ode_names.h"

namespace phasescope::writing {

/// The `#:` lines of the title and the description.
std::vector<std::string> headingLines(const Model& model);

/// The `set` lines, each with its label.
std::vector<std::string> presetLines(const Model& model, const OdeNames& names);

/// Every other `#:` line.
std::vector<std::string> directiveLines(const Model& model, const OdeNames& names);

}  // namespace phasescope::writing
