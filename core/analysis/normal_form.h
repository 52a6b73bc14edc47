#pragma once

#include <optional>
#include <span>

#include "core/model/model.h"

namespace phasescope {

/// z' = iωz + ω·l1·z|z|² on the center manifold, where x = x* + zq + conj(zq) and |q| = 1.
struct HopfForm {
    double frequency = 0;
    double lyapunovCoefficient = 0;  ///< l1: negative if supercritical; exactly 0 if so within its error
};

/// For the complex pair of eigenvalues nearest to the imaginary axis, if there is one.
/// The box only gives the scales.
std::optional<HopfForm> hopfForm(const Model& model, std::span<const double> parameters, const Box& box,
                                 const State& state);

/// s' = coefficient · s^order + … on the center manifold, where x = x* + s · direction + …
struct FoldForm {
    int order = 2;  ///< 2 at a fold or a transcritical point, 3 at a pitchfork or a cusp
    double coefficient = 0;
    State direction;  ///< of length 1; its first component that is not 0 is positive
};

}  // namespace phasescope
