#pragma once

#include <optional>

#include "core/analysis/roots/equations.h"

namespace phasescope {

/// Lyapunov and Schmidt's reduction to one equation: along the curve x(s) with across · x'(s) = 1,
/// f(x(s)) = along · g(s).
struct Reduction {
    Vector terms;  ///< g's Taylor coefficients
    Matrix curve;  ///< x's, in columns
};

/// The reduction at a root, with every term that is mere rounding error set to 0.
std::optional<Reduction> reduceAtRoot(Equations& equations, const Vector& point, const Vector& along,
                                      const Vector& across);

/// The power of the first term from s² on that is not 0, or 0.
Index leadingOrder(const Reduction& reduction);

struct MultipleRoot {
    Vector point;
    double clearance = 0;  ///< no other root is this close, as a fraction of the box
};

/// The isolated multiple root near a point, where the Jacobian lacks one rank. Rounding blurs a root of
/// order m over ε^(1/m), but it is a simple root of the (m − 1)th derivative, which gives it in full.
std::optional<MultipleRoot> sharpenRoot(Equations& equations, const Vector& point);

}  // namespace phasescope
