#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/model/reading/outline/commands.h"
#include "core/model/reading/outline/options.h"
#include "core/model/reading/report.h"

namespace phasescope::reading {

/// A text cut into statements and sorted by kind.
struct Outline {
    std::vector<Statement> statements;
    std::vector<PresetOutline> presets;
    std::vector<Option> options;
    std::vector<Line> directives;  ///< what follows `#:`
};

Outline outlineOf(std::string_view text, Report& report);

}  // namespace phasescope::reading
