#pragma once

#include <iosfwd>
#include <span>

#include "core/continuation/diagram.h"
#include "core/integrate/orbit.h"

namespace phasescope {

// CSV at full precision, the same in every locale.

/// t, the variables, the auxiliary columns.
void writeOrbitCsv(std::ostream& out, const Model& model, std::span<const double> parameters,
                   const Orbit& orbit);

/// One row for each vertex. A cycle has its maxima under the variables' names, then its minima and its
/// period.
void writeBranchesCsv(std::ostream& out, const Model& model, const Diagram& diagram);

}  // namespace phasescope
