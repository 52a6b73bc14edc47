#pragma once

#include <array>
#include <optional>

#include "core/model/model.h"

namespace phasescope {

/// If the four entries of a model's Jacobian are four of its parameters: which, row by row.
std::optional<std::array<std::size_t, 4>> matrixParameters(const Model& model);

/// A 2×2 matrix with this trace and determinant, and otherwise as like `matrix` as it can be.
std::array<double, 4> withTraceAndDeterminant(const std::array<double, 4>& matrix, double trace,
                                              double determinant);

}  // namespace phasescope
