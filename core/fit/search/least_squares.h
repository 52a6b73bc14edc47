#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <vector>

namespace phasescope::search {

using Point = std::vector<double>;

/// A sum of squares. Its coordinates and its residuals should be of order one.
struct Squares {
    std::size_t count = 0;
    /// Writes `count` residuals, or says that the point has none.
    std::function<bool(std::span<const double> point, std::span<double> residuals)> residuals;
    double step = 1e-5;    ///< of the differences
    bool central = false;  ///< twice the work, for twice the digits
};

struct Descent {
    int iterations = 30;
    double tolerance = 1e-4;  ///< it stops once the sum falls by less than this fraction
    /// The weight of a spring to the start, which holds what few residuals leave loose.
    double tether = 0;
    std::function<bool()> interrupted;
};

struct Minimum {
    Point point;
    double sum = std::numeric_limits<double>::infinity();
    bool settled = false;
};

/// Levenberg–Marquardt. A start without residuals is returned with an infinite sum.
Minimum minimise(const Squares& squares, const Point& start, const Descent& descent);

/// Row by row. Differences are one-sided next to points without residuals, and zero between two.
std::vector<double> jacobianOf(const Squares& squares, Point point);

struct SingularSystem {
    std::vector<double> values;   ///< descending
    std::vector<double> vectors;  ///< the right ones, as the columns of a square matrix, row by row
};

/// The matrix goes row by row, and has at least as many rows as columns.
SingularSystem singularSystemOf(std::vector<double> matrix, std::size_t columns);

}  // namespace phasescope::search
