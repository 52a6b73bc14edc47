#pragma once

#include <optional>
#include <span>

#include "core/analysis/roots/equations.h"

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
/// The same, for those who have the equations and the Jacobian at hand.
std::optional<HopfForm> hopfFormAt(Equations& rates, const Vector& point, const Matrix& jacobian);

/// s' = coefficient · s^order + … on the center manifold, where x = x* + s · direction + …
struct FoldForm {
    int order = 2;  ///< 2 at a fold or a transcritical point, 3 at a pitchfork or a cusp
    double coefficient = 0;
    State direction;  ///< of length 1; its first component that is not 0 is positive
};

/// For a simple zero eigenvalue. Nothing if it is not simple, if every term up to s⁹ is 0, or if the linear
/// term shows the point to be more than `offset` of the box from the multiple root.
std::optional<FoldForm> foldFormAt(Equations& rates, const Vector& point, const Matrix& jacobian,
                                   double offset);

}  // namespace phasescope
