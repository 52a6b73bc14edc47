#pragma once

#include "core/fit/table/grid.h"

namespace phasescope::table {

/// Drops units, totals and notes from among the rows. Remarks on what might have been meant as data.
/// The table's choices must be complete.
void dropNotes(Grid& rows, DataTable& table);

}  // namespace phasescope::table
