#pragma once

#include <cstddef>
#include <vector>

#include "core/fit/table/cell.h"

namespace phasescope::table {

struct Row {
    std::vector<Cell> cells;
    bool comment = false;  ///< it began with #, so it is a header or nothing

    /// An empty cell past the end.
    const Cell& operator[](std::size_t column) const;
    /// The first cell with some text, or an empty one.
    const Cell& label() const;
    std::size_t numericCount() const;
    /// A time and a value, at least.
    bool holdsData() const { return !comment && numericCount() >= 2; }
};

using Grid = std::vector<Row>;

/// The rows that are not blank, without the blank cells at their ends; nothing if the text has more cells
/// than the limit.
std::optional<Grid> splitCells(std::string_view text, Separator separator);

}  // namespace phasescope::table
