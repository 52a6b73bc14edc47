#pragma once

#include <iosfwd>
#include <span>

#include "core/live/snapshot.h"

namespace phasescope {

/// Numbers are at full precision in both.
enum class CsvStyle {
    Plain,  ///< the same in every locale, for programs
    /// As a spreadsheet in the user's language expects it: a UTF-8 mark, and semicolons where the decimal
    /// mark is a comma. No cell can be taken for a formula.
    Spreadsheet,
};

/// t, the variables, the auxiliary columns.
void writeOrbitCsv(std::ostream& out, const Model& model, std::span<const double> parameters,
                   const Orbit& orbit);

/// Likewise for every orbit, after a column that numbers them. Each runs forwards, from its past if that is
/// drawn.
void writeOrbitsCsv(std::ostream& out, const Scenario& scenario, std::span<const Shared<OrbitPair>> orbits,
                    CsvStyle style = CsvStyle::Plain);

/// One row for each vertex. A cycle has its maxima under the variables' names, then its minima and its
/// period.
void writeBranchesCsv(std::ostream& out, const Model& model, const Diagram& diagram,
                      CsvStyle style = CsvStyle::Plain);

}  // namespace phasescope
