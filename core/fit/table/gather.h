#pragma once

#include "core/fit/table/columns.h"

namespace phasescope::table {

/// The sheet with one column of times and a column for each series, if its series lie in blocks with times of
/// their own, or in one column beside their names. Unless `asked`, the model must know one of those names.
std::optional<Sheet> gather(const Sheet& sheet, DecimalMark mark, const Headings& headings,
                            std::size_t variableCount, bool asked);

}  // namespace phasescope::table
