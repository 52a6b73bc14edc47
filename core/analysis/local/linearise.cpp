#include "core/analysis/local/linearise.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/local/spectrum.h"

namespace phasescope {
namespace {

double unlessZero(double value, const Interval& bounds) {
    return bounds.contains(0) ? 0 : value;
}

void addPlaneEigenvalues(const Matrix& m, Linearisation& linear) {
    const double root = std::sqrt(std::abs(linear.discriminant));
    if (linear.discriminant < 0) {
        linear.eigenvalues = {{linear.trace / 2, root / 2}, {linear.trace / 2, -root / 2}};
        return;
    }
    // The smaller comes from the product, so that it keeps its digits in a slow-fast system.
    double first = (linear.trace + std::copysign(root, linear.trace)) / 2;
    double second = root == 0 ? first : linear.determinant / first + 0.0;
    if (root != 0 && (m(0, 1) == 0 || m(1, 0) == 0)) {
        first = m(0, 0);
        second = m(1, 1);
    }
    linear.eigenvalues = {std::max(first, second), std::min(first, second)};
}

void addPlaneEigenvectors(const Matrix& m, Linearisation& linear) {
    if (linear.discriminant < 0) {
        return;
    }
    const double first = linear.eigenvalues[0].real();
    if (linear.discriminant == 0 && (m(0, 1) == 0 || m(1, 0) == 0)) {
        if (m(1, 0) == 0) {
            linear.eigenvectors.push_back({first, {1, 0}});
        }
        if (m(0, 1) == 0) {
            linear.eigenvectors.push_back({first, {0, 1}});
        }
        return;
    }
    for (std::size_t k = 0; k < (linear.discriminant > 0 ? 2U : 1U); ++k) {
        const double value = linear.eigenvalues[k].real();
        Vector direction(2);
        if (std::abs(value - m(0, 0)) >= std::abs(value - m(1, 1))) {
            direction << m(0, 1), value - m(0, 0);
        } else {
            direction << value - m(1, 1), m(1, 0);
        }
        linear.eigenvectors.push_back({value, standardDirection(direction)});
    }
}

void describePlane(const MatrixBounds& jacobian, Linearisation& linear) {
    const Matrix& m = jacobian.middle;
    const auto entry = [&](Index i, Index j) { return around(m(i, j), jacobian.radius(i, j)); };
    const Interval coupling = entry(0, 1) * entry(1, 0);
    const double gap = m(0, 0) - m(1, 1);
    linear.trace = unlessZero(m.trace(), entry(0, 0) + entry(1, 1));
    linear.determinant =
        unlessZero(m(0, 0) * m(1, 1) - m(0, 1) * m(1, 0), entry(0, 0) * entry(1, 1) - coupling);
    if (linear.trace == 0 || linear.determinant <= 0) {
        linear.discriminant = linear.trace * linear.trace - 4 * linear.determinant;
    } else {
        linear.discriminant = unlessZero(gap * gap + 4 * m(0, 1) * m(1, 0),
                                         compute(Op::Square, entry(0, 0) - entry(1, 1)) + 4.0 * coupling);
    }
    addPlaneEigenvalues(m, linear);
    addPlaneEigenvectors(m, linear);
    linear.characteristic = {0.0 - linear.trace, linear.determinant};
}

std::vector<double> characteristicOf(const std::vector<Complex>& eigenvalues) {
    std::vector<Complex> product{1};
    std::vector<double> sizes{1};
    for (const Complex value : eigenvalues) {
        product.emplace_back(0);
        sizes.push_back(0);
        for (std::size_t k = product.size() - 1; k > 0; --k) {
            product[k] -= value * product[k - 1];
            sizes[k] += std::abs(value) * sizes[k - 1];
        }
    }
    std::vector<double> coefficients;
    for (std::size_t k = 1; k < product.size(); ++k) {
        coefficients.push_back(std::abs(product[k].real()) <= 1e-13 * sizes[k] ? 0 : product[k].real());
    }
    return coefficients;
}

std::vector<double> hurwitzOf(const Linearisation& linear) {
    const auto n = static_cast<Index>(linear.characteristic.size());
    Matrix hurwitz(n, n);
    for (Index i = 0; i < n; ++i) {
        for (Index j = 0; j < n; ++j) {
            const Index k = 2 * j - i + 1;
            hurwitz(i, j) = k == 0 ? 1 : k > 0 && k <= n ? linear.characteristic[k - 1] : 0;
        }
    }
    // Orlando's formula: the last but one is the product of the sums of two eigenvalues.
    const bool imaginary = std::ranges::any_of(
        linear.eigenvalues, [](Complex value) { return value.real() == 0 && value.imag() != 0; });
    const bool stable = linear.eigenvalues.front().real() < 0;
    std::vector<double> minors;
    for (Index k = 1; k < n; ++k) {
        const Matrix corner = hurwitz.topLeftCorner(k, k);
        const auto inverse = inverseOf(corner);
        const bool lost =
            !inverse || (!stable && corner.cwiseProduct(inverse->transpose()).lpNorm<1>() > 1e13);
        minors.push_back(lost || (imaginary && k == n - 1) ? 0 : determinantOf(corner));
    }
    minors.push_back((n > 1 ? minors.back() : 1) * linear.characteristic.back() + 0.0);
    return minors;
}

}  // namespace

Linearisation linearise(const MatrixBounds& jacobian, const Vector& scales) {
    const Index n = jacobian.middle.rows();
    Linearisation linear;
    const Matrix byRows = jacobian.middle.transpose();
    linear.jacobian.assign(byRows.data(), byRows.data() + byRows.size());
    if (n == 2) {
        describePlane(jacobian, linear);
    } else {
        linear.eigenvalues = eigenvaluesOf(jacobian);
        linear.eigenvectors = realEigenvectors(jacobian.middle, linear.eigenvalues, scales);
        linear.characteristic = characteristicOf(linear.eigenvalues);
        linear.trace = 0.0 - linear.characteristic.front();
        linear.determinant = n % 2 == 0 ? linear.characteristic.back() : 0.0 - linear.characteristic.back();
    }
    linear.hurwitz = hurwitzOf(linear);
    return linear;
}

}  // namespace phasescope
