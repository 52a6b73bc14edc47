#include "core/continuation/steady/steady_equations.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace phasescope::continuation {
namespace {

/// It has the sign and the zeros of the determinant, but only two factors, so that it cannot overflow.
double determinantTest(Spectrum spectrum, double noise) {
    std::ranges::sort(spectrum, {}, [](const Complex& value) { return std::norm(value); });
    if (spectrum.size() < 2 || std::abs(spectrum[0]) <= noise) {
        return 0;
    }
    const auto negatives =
        std::ranges::count_if(spectrum, [](const Complex& value) { return value.real() < 0; });
    return (negatives % 2 == 0 ? 1 : -1) * std::abs(spectrum[0]) * std::abs(spectrum[1]);
}

void writeRowsAsTheyAre(SweptField& field, const Face& face, const Vector& point, Table& system) {
    const Table& values = field.at(point);
    const Index size = field.window().size();
    system.setZero();
    for (Index i = 0; i < values.rows(); ++i) {
        if (face[slot(i)]) {
            system(i, i) = 1;
            continue;
        }
        for (Index j = 0; j < size; ++j) {
            system(i, j) = j < values.rows() && face[slot(j)] ? 0 : values(i, j);
        }
        system(i, system.cols() - 2) = -values(i, size);
    }
}

}  // namespace

void writeSteadyRows(SweptField& field, const Face& face, const Vector& point, Table& system) {
    writeRowsAsTheyAre(field, face, point, system);
    // The formula for a slope can be 0·∞ all along a branch, as that of y√|y| is on y = 0. Newton's method
    // is content with the slope just beside it.
    if (auto slopes = system.leftCols(point.size());
        slopes.hasNaN() && system.col(system.cols() - 2).allFinite()) {
        Vector aside = 1e-12 * field.window().scales(point).cwiseMax(point.cwiseAbs());
        keepPinned(face, aside);
        Table beside(system.rows(), system.cols());
        writeRowsAsTheyAre(field, face, point + aside, beside);
        slopes = slopes.array().isNaN().select(beside.leftCols(point.size()), slopes);
    }
}

void keepPinned(const Face& face, Vector& change) {
    for (Index i = 0; i < lengthOf(face); ++i) {
        change[i] = face[slot(i)] ? 0 : change[i];
    }
}

bool solveBordered(Table& system, const Vector& row, const Vector& scales, Vector& correction,
                   Vector& tangent) {
    const Index size = system.rows();
    system.row(size - 1) << row.transpose(), 0, 1;
    system.leftCols(size) *= scales.asDiagonal();
    if (!solveInPlace(system)) {
        return false;
    }
    correction = system.col(size).cwiseProduct(scales);
    tangent = system.col(size + 1).cwiseProduct(scales);
    return true;
}

SteadyEquations::SteadyEquations(SweptField& field, Face face)
    : field_(field),
      face_(std::move(face)),
      free_(freeVariables(face_)),
      system_(field.window().size(), field.window().size() + 2) {
    Face opposite = face_;
    opposite.flip();
    pinned_ = freeVariables(opposite);
}

bool SteadyEquations::solve(const Vector& point, const Vector& row, Vector& correction, Vector& tangent) {
    writeSteadyRows(field_, face_, point, system_);
    if (!solveBordered(system_, row, scales(point), correction, tangent)) {
        return false;
    }
    keepPinned(face_, correction);
    keepPinned(face_, tangent);
    return true;
}

std::vector<double> SteadyEquations::tests(const Vector& point) {
    const Spectrum spectrum = spectrumAt(point);
    double largest = 0;
    for (const auto& value : spectrum) {
        largest = std::max(largest, std::abs(value));
    }
    std::vector<double> tests;
    tests.reserve(4 * slot(point.size()));
    for (const auto& value : spectrum) {
        const double noise = 1e-12 * std::abs(value) + 1e-14 * largest;
        tests.push_back(std::abs(value.real()) <= noise ? 0 : value.real());
    }
    tests.resize(free_.size(), kNoValue);
    for (const Index i : pinned_) {
        tests.push_back(field_.invasionRate(i));
    }
    tests.push_back(determinantTest(spectrum, 1e-14 * largest));
    field_.window().addEdgeTests(point, tests);
    return tests;
}

std::optional<Index> SteadyEquations::invaderOf(std::size_t test) const {
    return test >= free_.size() && test < face_.size() ? std::optional(pinned_[test - free_.size()])
                                                       : std::nullopt;
}

std::optional<Vector> SteadyEquations::secondDirection(const Vector& point, const Vector& tangent) {
    const Vector units = scales(point);
    const Index size = point.size();
    // A row may vanish at the branch point itself, so its size is taken a little way off.
    writeSteadyRows(field_, face_, point + 1e-2 * tangent / lengthIn(units, tangent), system_);
    const Vector rowSizes = (system_.leftCols(size) * units.asDiagonal()).rowwise().norm();
    writeSteadyRows(field_, face_, point, system_);
    Table matrix = system_.leftCols(size) * units.asDiagonal();
    for (Index i = 0; i + 1 < size; ++i) {
        matrix.row(i) /= std::max({rowSizes[i], matrix.row(i).norm(), std::numeric_limits<double>::min()});
    }
    matrix.row(size - 1) = tangent.cwiseQuotient(units).normalized();
    std::optional<Vector> direction = nullVector(matrix.transpose() * matrix, 1e-14);
    if (direction) {
        *direction = direction->cwiseProduct(units);
        keepPinned(face_, *direction);
    }
    return direction;
}

std::optional<Vector> SteadyEquations::descendFrom(Vector point) {
    Vector correction;
    Vector tangent = scales(point).cwiseProduct(Vector::LinSpaced(point.size(), 0.3, 1.1));
    for (int iteration = 0; iteration < 30; ++iteration) {
        const Vector units = scales(point);
        const Vector row = tangent.cwiseQuotient(units).cwiseQuotient(units);
        if (!solve(point, row, correction, tangent)) {
            return std::nullopt;
        }
        tangent /= lengthIn(units, tangent);
        correction -= correction.cwiseQuotient(units).dot(tangent.cwiseQuotient(units)) * tangent;
        const double size = lengthIn(units, correction);
        point += correction * std::min(1.0, 0.3 / size);
        if (size < 1e-10) {
            return point;
        }
        if (field_.window().endAt(point)) {
            break;
        }
    }
    return std::nullopt;
}

}  // namespace phasescope::continuation
