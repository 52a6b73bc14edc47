#pragma once

#include "core/fit/table/grid.h"

namespace phasescope::table {

/// Gives the dates of a column their values: years with a fraction, or else days since the earliest. Not if
/// the column also holds numbers, or if nothing in it tells days from months.
void valueDates(Grid& rows, std::size_t column, bool asYears);

}  // namespace phasescope::table
