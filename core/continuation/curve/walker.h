#pragma once

#include <optional>
#include <vector>

#include "core/continuation/curve/dense.h"

namespace phasescope::continuation {

/// A point of a curve.
struct Station {
    Vector point;
    Vector tangent;
    std::vector<double> tests;         ///< exactly 0 if so within their noise; NaN where they do not apply
    std::vector<std::size_t> crossed;  ///< the tests that go through 0 here, and not by a jump
    bool event = false;                ///< some test changes sign here, or the curve has a corner
};

/// F(u) = 0, with one unknown more than there are equations.
class CurveEquations {
public:
    virtual ~CurveEquations() = default;

    /// The size of a large change in each unknown, near `point`.
    virtual Vector scales(const Vector& point) const = 0;
    /// Solves F'·correction = −F with row·correction = 0, and F'·tangent = 0 with row·tangent = 1.
    virtual bool solve(const Vector& point, const Vector& row, Vector& correction, Vector& tangent) = 0;
    /// Functions whose zeros are wanted. It follows a solve() at all but the same point.
    virtual std::vector<double> tests(const Vector& point) = 0;
    /// Fits the equations to a station that steps will start from. It may express the station anew.
    virtual void anchor(Station& /*station*/) {}
};

inline double lengthIn(const Vector& scales, const Vector& change) {
    return change.cwiseQuotient(scales).norm();
}

/// Newton's method from `guess`, in the plane through it that is normal to `direction`.
std::optional<Station> correctOnto(CurveEquations& equations, Vector guess, const Vector& direction,
                                   const Vector& scales);

/// Lengths are in units of the equations' scales.
struct WalkOptions {
    double maxStep = 0.025;
    double minStep = 1e-8;
    double maxTurn = 0.15;  ///< of the tangent in one step, in radians
    bool corners = true;    ///< where no step succeeds, look for a corner to go round
};

/// Keller's pseudo-arclength continuation, with the zeros of the tests located on the way.
class Walker {
public:
    Walker(CurveEquations& equations, Station start, const WalkOptions& options);

    /// The events of one more step, then its end. Empty if the curve cannot be followed.
    std::vector<Station> advance();

private:
    std::optional<Station> stepOf(double length, const Vector& scales, double& turn);
    std::optional<Station> roundCorner(const Vector& scales);
    std::vector<Station> eventsUpTo(const Station& next, const Vector& scales);
    Station locate(const Station& next, std::size_t test, const Vector& scales);
    double reachOfTests(const Station& next, double length) const;

    CurveEquations& equations_;
    WalkOptions options_;
    Station here_;
    double step_;
    double reach_;
};

}  // namespace phasescope::continuation
