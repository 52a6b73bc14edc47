#include "core/analysis/roots/multiple_root.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/roots/newton.h"

namespace phasescope {
namespace {

constexpr Index kSeriesTerms = Taylor::kOrder + 1;

std::optional<Reduction> reduce(Equations& equations, const Vector& point, const Vector& along,
                                const Vector& across, std::span<const double> parameters) {
    const Index n = equations.size();
    Matrix bordered = Matrix::Zero(n + 1, n + 1);
    bordered.topLeftCorner(n, n) = equations.jacobian(point);
    bordered.col(n).head(n) = -along;
    bordered.row(n).head(n) = across;
    const auto inverse = inverseOf(bordered);
    if (!inverse) {
        return std::nullopt;
    }
    Reduction result{Vector::Zero(kSeriesTerms), Matrix::Zero(n, kSeriesTerms)};
    result.curve.col(0) = point;
    Vector target(n + 1);
    for (Index k = 0; k < kSeriesTerms; ++k) {
        target << -equations.series(result.curve, parameters).col(k), k == 1 ? 1.0 : 0.0;
        const Vector solution = *inverse * target;
        if (!solution.allFinite()) {
            break;
        }
        result.curve.col(k) += solution.head(n);
        result.terms[k] = solution[n];
    }
    return result;
}

Vector jittered(const Vector& values, std::size_t trial, std::size_t firstAxis) {
    Vector result = values;
    for (Index i = 0; i < values.size(); ++i) {
        result[i] *= 1 + 1e-13 * (2 * scattered(trial, firstAxis + static_cast<std::size_t>(i)) - 1);
    }
    return result;
}

/// Newton's method on the derivative before the given order.
std::optional<Vector> rootOfOrder(Equations& equations, Reduction reduction, Index order, const Vector& along,
                                  const Vector& across) {
    for (int iteration = 0; iteration < 6; ++iteration) {
        const double lower = reduction.terms[order - 1];
        const double step = lower == 0 ? 0 : -lower / (static_cast<double>(order) * reduction.terms[order]);
        if (!(std::abs(step) < 0.02)) {
            return std::nullopt;
        }
        const Vector point = reduction.curve.col(0) + step * reduction.curve.col(1);
        const auto next = reduce(equations, point, along, across, equations.parameters());
        if (!next) {
            return std::nullopt;
        }
        reduction = *next;
    }
    Vector point = reduction.curve.col(0);
    for (Index i = 0; i < point.size(); ++i) {
        point[i] = std::abs(point[i]) < 1e-14 * equations.scales()[i] ? 0 : point[i];
    }
    return roundedRoot(equations, point);
}

double clearanceOf(const Reduction& reduction, Index order) {
    double clearance = 2e-3;
    for (Index k = order + 1; k < kSeriesTerms; ++k) {
        const double ratio = std::abs(reduction.terms[order] / reduction.terms[k]);
        clearance = std::min(clearance, 0.2 * std::pow(ratio, 1.0 / static_cast<double>(k - order)));
    }
    return clearance;
}

}  // namespace

std::optional<Reduction> reduceAtRoot(Equations& equations, const Vector& point, const Vector& along,
                                      const Vector& across) {
    auto result = reduce(equations, point, along, across, equations.parameters());
    // A term is noise if it does not survive a change in the last digits of the data (Vignes' CESTAC).
    Vector noise = Vector::Zero(kSeriesTerms);
    for (std::size_t trial = 0; result && trial < 4; ++trial) {
        const Vector parameters = jittered(toVector(equations.parameters()), trial, 200);
        const auto other = reduce(equations, jittered(point, trial, 0), jittered(along, trial, 70),
                                  jittered(across, trial, 140), spanOf(parameters));
        if (!other) {
            return std::nullopt;
        }
        noise = noise.cwiseMax((other->terms - result->terms).cwiseAbs());
    }
    if (result) {
        const double reach = 1 / result->curve.col(1).cwiseQuotient(equations.scales()).norm();
        for (Index k = 0; k < kSeriesTerms; ++k) {
            const double next = k + 1 < kSeriesTerms ? std::abs(result->terms[k + 1]) : 0;
            if (std::abs(result->terms[k]) <= 20 * noise[k] + 1e-13 * reach * next) {
                result->terms[k] = 0;
            }
        }
    }
    return result;
}

Index leadingOrder(const Reduction& reduction) {
    for (Index k = 2; k < kSeriesTerms; ++k) {
        if (reduction.terms[k] != 0) {
            return k;
        }
    }
    return 0;
}

std::optional<MultipleRoot> sharpenRoot(Equations& equations, const Vector& point) {
    const Index n = equations.size();
    const Vector sizes = equations.typicalSizes(point);
    const Matrix scaled =
        sizes.cwiseInverse().asDiagonal() * equations.jacobian(point) * equations.scales().asDiagonal();
    if (!scaled.allFinite()) {
        return std::nullopt;
    }
    const SingularSystem singular = singularSystem(scaled);
    if (singular.values[n - 1] > 0.1 || (n > 1 && singular.values[n - 2] < 1e-6)) {
        return std::nullopt;
    }
    const Vector along = singular.left.col(n - 1).cwiseProduct(sizes);
    const Vector across = singular.right.col(n - 1).cwiseQuotient(equations.scales());
    const auto first = reduce(equations, point, along, across, equations.parameters());
    for (Index order = kSeriesTerms - 1; first && order >= 2; --order) {
        const auto root =
            first->terms[order] == 0 ? std::nullopt : rootOfOrder(equations, *first, order, along, across);
        const auto there = root ? reduceAtRoot(equations, *root, along, across) : std::nullopt;
        if (there && there->terms[1] == 0 && leadingOrder(*there) == order) {
            return MultipleRoot{*root, clearanceOf(*there, order)};
        }
    }
    return std::nullopt;
}

}  // namespace phasescope
