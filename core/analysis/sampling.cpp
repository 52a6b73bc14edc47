#include "core/analysis/sampling.h"

#include <algorithm>

#include "core/analysis/algebra/numbers.h"
#include "core/analysis/curves/lattice.h"

namespace phasescope {
namespace {

double cellCenter(const Range& range, std::size_t cell, std::size_t cells) {
    return range.low + range.width() * (static_cast<double>(cell) + 0.5) / static_cast<double>(cells);
}

class GraphTracer {
public:
    GraphTracer(const Tape& tape, std::span<const double> parameters)
        : values_(tape, parameters), bounds_(boundsEvaluator(tape, parameters)) {}

    void add(double x) {
        if (const double y = valueAt(x); std::isfinite(y)) {
            lines_.back().push_back({x, y});
        }
    }

    /// Halves a stretch until it is proved continuous, and breaks the line at what never is.
    void cross(double from, double to, int depth) {
        const Interval span(from, to);
        const Interval range = bounds_.value(0.0, std::span(&span, 1));
        if (range.isContinuous() || (depth == kDeepest && isRemovable(from, to))) {
            add(to);
        } else if (range.isEmpty() || depth == kDeepest || ++halvings_ > 20'000) {
            lines_.emplace_back();
            add(to);
        } else {
            cross(from, span.middle(), depth + 1);
            cross(span.middle(), to, depth + 1);
        }
    }

    std::vector<Polyline> lines() {
        std::erase_if(lines_, [](const Polyline& line) { return line.size() < 2; });
        return lines_;
    }

private:
    static constexpr int kDeepest = 10;

    double valueAt(double x) { return values_.value(0, std::span(&x, 1)); }

    /// As sin(x)/x is at 0: the function differs less across the gap than it does further off.
    bool isRemovable(double from, double to) {
        const double gap = to - from;
        const std::array close{valueAt(from - gap), valueAt(to + gap)};
        const std::array distant{valueAt(from - 300 * gap), valueAt(to + 300 * gap)};
        return std::abs(close[1] - close[0]) <=
                   0.1 * std::abs(distant[1] - distant[0]) + 1e-6 * std::abs(distant[0]) &&
               std::abs(close[0] - valueAt(from - 2 * gap)) <=
                   0.02 * std::abs(close[0] - distant[0]) + 1e-6 * std::abs(distant[0]);
    }

    Evaluator<double> values_;
    Evaluator<Interval> bounds_;
    std::vector<Polyline> lines_{{}};
    int halvings_ = 0;
};

}  // namespace

std::vector<double> evenSamples(const Range& range, std::size_t pieces) {
    std::vector<double> samples;
    for (std::size_t k = 0; k <= pieces; ++k) {
        samples.push_back(
            std::lerp(range.low, range.high, static_cast<double>(k) / static_cast<double>(pieces)));
    }
    return samples;
}

PlanePoint Grid::center(std::size_t cell) const {
    return {cellCenter(horizontal, cell % columns, columns), cellCenter(vertical, cell / columns, rows)};
}

std::vector<FieldArrow> sampleField(const Model& model, std::span<const double> parameters, const Grid& grid,
                                    double time) {
    std::vector<FieldArrow> arrows;
    Evaluator<double> rates(model.rateTape, parameters);
    for (std::size_t cell = 0; cell < grid.size() && model.dimension() == 2; ++cell) {
        FieldArrow arrow{grid.center(cell)};
        rates.evaluate(time, arrow.at, arrow.rate);
        if (std::isfinite(arrow.rate[0]) && std::isfinite(arrow.rate[1])) {
            arrows.push_back(arrow);
        }
    }
    return arrows;
}

std::vector<FieldArrow> sampleSlopes(const Model& model, std::span<const double> parameters,
                                     const Grid& grid) {
    std::vector<FieldArrow> arrows;
    Evaluator<double> rate(model.rateTape, parameters);
    for (std::size_t cell = 0; cell < grid.size() && model.dimension() == 1; ++cell) {
        const PlanePoint at = grid.center(cell);
        if (const double slope = rate.value(at[0], std::span(at).last(1)); std::isfinite(slope)) {
            arrows.push_back({at, {1, slope}});
        }
    }
    return arrows;
}

ValueGrid sampleValues(const ScalarField& field, const Grid& grid) {
    const auto centers = [](const Range& range, std::size_t cells) {
        std::vector<double> result(cells);
        for (std::size_t cell = 0; cell < cells; ++cell) {
            result[cell] = cellCenter(range, cell, cells);
        }
        return result;
    };
    return {grid, valuesOnLattice(Tape(field.graph, field.node), field.parameters,
                                  centers(grid.horizontal, grid.columns), centers(grid.vertical, grid.rows))};
}

std::vector<Polyline> graphOf(const ScalarField& field, const Range& range, std::size_t samples) {
    GraphTracer tracer(Tape(field.graph, field.node), field.parameters);
    const std::vector<double> ends = evenSamples(range, samples);
    tracer.add(range.low);
    for (std::size_t k = 0; k < samples; ++k) {
        tracer.cross(ends[k], ends[k + 1], 0);
    }
    return tracer.lines();
}

}  // namespace phasescope
