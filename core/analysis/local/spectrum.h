#pragma once

#include <vector>

#include "core/analysis/equilibrium.h"
#include "core/analysis/roots/equations.h"

namespace phasescope {

/// In the order of Linearisation::eigenvalues. Parts that are 0 within the error are exactly 0,
/// and eigenvalues that are equal within it are exactly equal.
std::vector<Complex> eigenvaluesOf(const MatrixBounds& matrix);

std::vector<Eigenvector> realEigenvectors(const Matrix& matrix, const std::vector<Complex>& eigenvalues,
                                          const Vector& sizes);

/// Of length 1, its first component that is not 0 being positive.
State standardDirection(const Vector& direction);

}  // namespace phasescope
