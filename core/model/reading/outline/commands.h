#pragma once

#include <string>
#include <vector>

#include "core/model/reading/outline/statements.h"
#include "core/model/reading/report.h"

namespace phasescope::reading {

struct PresetOutline {
    std::string name;
    std::vector<Statement> items;
};

/// XPPAUT's rule is a word, a space, then anything but `=`. The board's `x (0) = 1` and `dN / dt` are let
/// through.
bool isCommand(Tokens tokens);

/// Adds what a line such as `par a=1` or `set fast {a=2}` declares.
void addCommand(Text line, Tokens tokens, std::vector<Statement>& statements,
                std::vector<PresetOutline>& presets, Report& report);

}  // namespace phasescope::reading
