#include "core/analysis/local/focus_drift.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/analysis/flow/ray_map.h"

namespace phasescope {
namespace {

/// The radius at which the nonlinear terms match the linear ones, which no zoom changes. In `frame` the
/// linear flow is a rotation.
double nonlinearRadius(Equations& rates, const Vector& point, const Matrix& frame, double omega) {
    const Matrix toFrame = inverseOf(frame).value_or(Matrix::Identity(2, 2));
    double radius = kUnbounded;
    Matrix ray = Matrix::Zero(2, Taylor::kOrder + 1);
    ray.col(0) = point;
    for (const double angle : {0.3, 1.1, 1.9, 2.7}) {
        ray.col(1) = frame.col(0) * std::cos(angle) + frame.col(1) * std::sin(angle);
        const Matrix terms = toFrame * rates.series(ray, rates.parameters());
        for (Index k = 2; k < terms.cols(); ++k) {
            radius = std::min(radius,
                              std::pow(omega / terms.col(k).stableNorm(), 1.0 / static_cast<double>(k - 1)));
        }
    }
    const Vector extent = frame.rowwise().norm();
    if (!std::isfinite(radius)) {
        radius = rates.scales().cwiseQuotient(extent).minCoeff();
    }
    // What orbits do beyond a corner of the field says nothing of the equilibrium.
    const auto isSmoothWithin = [&](double reach) {
        const Intervals box{around(point[0], reach * extent[0]), around(point[1], reach * extent[1])};
        return std::ranges::all_of(rates.bounds(box), &Interval::isDifferentiable);
    };
    if (isSmoothWithin(1e-6 * radius)) {
        while (!isSmoothWithin(0.6 * radius)) {
            radius *= 0.5;
        }
    }
    return radius;
}

}  // namespace

std::optional<double> driftRoundFocus(const Model& model, Equations& rates, const State& point,
                                      const Matrix& jacobian, double omega) {
    Matrix frame(2, 2);
    frame << 1, jacobian(0, 0) / omega, 0, jacobian(1, 0) / omega;
    const double radius = nonlinearRadius(rates, toVector(point), frame, omega);
    Box scales;
    for (Index i = 0; i < 2; ++i) {
        const double extent = radius * frame.row(i).norm();
        scales.push_back({point[i] - extent, point[i] + extent});
    }
    Dynamics dynamics(model, rates.parameters(), scales, 20'000, {});
    const double turnTime = 2 * std::numbers::pi / omega;
    RayMap map(dynamics, {.origin = point, .turnTime = turnTime}, 1e-11);
    const double skew = frame.row(0).norm();
    int closed = 0;
    for (const double share : {0.01, 0.1, 0.45}) {
        const auto turn = map.turn(share * radius, TimeDirection::Forward);
        if (!turn || turn->time > 2 * turnTime || turn->noise > 1e-4 * turn->from) {
            continue;
        }
        if (std::abs(turn->shift) > 4 * skew * turn->noise) {
            return turn->shift / turn->from;
        }
        ++closed;
    }
    return closed >= 2 ? std::optional(0.0) : std::nullopt;
}

}  // namespace phasescope
