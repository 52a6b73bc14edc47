#pragma once

#include "core/fit/table/columns.h"

namespace phasescope::table {

/// Fills in the time column and the variables of `table.choices`, where they are not given, and remarks on
/// what it guessed. In spite of a problem, the choices are the best guess.
std::optional<TableProblem> assignRoles(DataTable& table, const Sheet& sheet, const Headings& headings,
                                        std::size_t variableCount);

}  // namespace phasescope::table
