#pragma once

#include <string>
#include <vector>

#include "core/model/box.h"

namespace phasescope {

bool hasXppaut();

/// The rows that XPPAUT writes for a model's text: the time, each variable, then the other columns, in single
/// precision. None if it cannot run the text.
std::vector<State> rowsFromXppaut(const std::string& source);

}  // namespace phasescope
