#pragma once

#include <QString>

#include "core/live/snapshot.h"

namespace phasescope {

// Parts of a document that loads amsmath.

/// The equations and the definitions, then the values of the parameters.
QString latexEquations(const Scenario& scenario);

/// A table of those in the view, with a sentence wherever it may not be the whole truth.
QString latexEquilibria(const Snapshot& snapshot);

}  // namespace phasescope
