#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "core/analysis/algebra/bracket.h"
#include "core/analysis/polyline.h"
#include "core/expression/evaluator.h"

namespace phasescope {

/// Marching squares, with every vertex then placed on the curve itself and more of them where it bends.
class ContourTracer {
public:
    ContourTracer(const Tape& tape, std::span<const double> parameters, const Box& box, std::size_t cells,
                  double deviation);

    /// Where the function crosses the level.
    std::vector<Polyline> trace(double level);

    /// Whether the function seems to touch 0 along a curve without crossing it.
    bool hasValleyAtZero() const;

private:
    class Chains;
    struct Sample {
        PlanePoint point;
        double value;
    };

    double valueAt(PlanePoint point);
    double sample(std::size_t node) const { return values_[node] - level_; }
    PlanePoint place(std::size_t node) const { return {xs_[node % xs_.size()], ys_[node / xs_.size()]}; }
    std::optional<PlanePoint> crossing(const PlanePoint& from, double atFrom, const PlanePoint& to,
                                       double atTo);
    std::array<Sample, 2> endsOf(std::size_t from, std::size_t to);
    void march(std::size_t corner, Chains& chains);
    std::optional<PlanePoint> bulge(const PlanePoint& from, const PlanePoint& to);
    void refine(const PlanePoint& from, const PlanePoint& to, int depth, Polyline& line);

    Evaluator<double> evaluator_;
    Box box_;
    double deviation_;
    double level_ = 0;
    std::vector<double> xs_;
    std::vector<double> ys_;
    std::vector<double> values_;
};

}  // namespace phasescope
