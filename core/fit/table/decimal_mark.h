#pragma once

#include "core/fit/table/grid.h"

namespace phasescope::table {

/// The mark that most cells need, or else the one that goes with the separator.
DecimalMark detectDecimalMark(const Grid& rows, Separator separator);

/// A cell of these columns, such as 3,010, that nothing in the table settles; or null.
const Cell* findAmbiguousNumber(const Grid& rows, const std::vector<std::size_t>& columns,
                                Separator separator, DecimalMark mark);

/// The 010 of a 3,010 or a 3 010 that the separator has cut in two; or null.
const Cell* findSplitNumber(const Grid& rows, const std::vector<std::size_t>& columns, Separator separator);

}  // namespace phasescope::table
