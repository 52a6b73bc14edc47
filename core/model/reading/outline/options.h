#pragma once

#include <string>
#include <vector>

#include "core/model/reading/text/source.h"

namespace phasescope::reading {

/// An item of an `@` line.
struct Option {
    std::string key;  ///< in lower case
    Line value;
};

/// Adds the items of what follows an `@`.
void addOptions(Text text, std::vector<Option>& options);

}  // namespace phasescope::reading
