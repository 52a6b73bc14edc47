#pragma once

#include "core/fit/table/grid.h"

namespace phasescope::table {

/// The mark that most cells need, or else the one that goes with the separator.
DecimalMark detectDecimalMark(const Grid& rows, Separator separator);

/// A cell of the column, such as 3,010, that nothing in the table settles; or null.
const Cell* findAmbiguousNumber(const Grid& rows, std::size_t column, Separator separator, DecimalMark mark);

}  // namespace phasescope::table
