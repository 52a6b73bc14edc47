#pragma once

#include "core/fit/table/cell.h"
#include "core/fit/table/headings.h"

namespace phasescope::table {

struct SeparatorGuess {
    Separator separator = Separator::Comma;
    std::optional<TableProblem> remark;  ///< if the separator may be cutting numbers in two
};

/// A lone column of numbers such as 12,5 gets a separator that leaves them whole. `mark` is the user's
/// choice.
SeparatorGuess guessSeparator(std::string_view text, const Headings& headings,
                              std::optional<DecimalMark> mark);

}  // namespace phasescope::table
