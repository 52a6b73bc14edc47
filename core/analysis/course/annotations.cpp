#include "core/analysis/course/annotations.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "core/analysis/algebra/numbers.h"
#include "core/analysis/contours.h"
#include "core/analysis/course/crossings.h"
#include "core/analysis/curves/lattice.h"
#include "core/expression/calculus.h"

namespace phasescope {
namespace {

bool isEquation(const Comparison& comparison) {
    return comparison.formula.text == "==";
}

/// Negative where an inequality holds.
ScalarField excessOf(const Model& model, std::span<const double> parameters, const Comparison& comparison) {
    ScalarField field{model.graph, 0, {parameters.begin(), parameters.end()}};
    field.node = comparison.formula.text.starts_with('>')
                     ? field.graph.subtract(comparison.right, comparison.left)
                     : field.graph.subtract(comparison.left, comparison.right);
    return field;
}

/// The ends of equal pieces, with the two outermost given twice.
std::vector<double> paddedSamples(const Range& range) {
    std::vector<double> samples = evenSamples(range, 96);
    samples.insert(samples.begin(), range.low);
    samples.push_back(range.high);
    return samples;
}

/// Marching squares. The lattice's rim counts as outside, so that every outline closes along the box's edge.
std::vector<Polyline> outlinesOfNegative(const ScalarField& field, const Box& box) {
    const std::vector<double> xs = paddedSamples(box[0]);
    const std::vector<double> ys = paddedSamples(box[1]);
    const std::size_t n = xs.size();
    const std::vector<double> values =
        valuesOnLattice(Tape(field.graph, field.node), field.parameters, xs, ys);
    const auto inside = [&](std::size_t node) {
        return values[node] < 0 && node % n != 0 && node % n != n - 1 && node / n != 0 && node / n != n - 1;
    };
    using Edge = std::pair<std::size_t, std::size_t>;  // its node inside, then its node outside
    std::map<Edge, Edge> next;
    for (std::size_t cell = 0; cell < (n - 1) * (n - 1); ++cell) {
        const std::size_t low = cell / (n - 1) * n + cell % (n - 1);
        const std::array corners{low, low + 1, low + n + 1, low + n};
        for (std::size_t k = 0; k < 4; ++k) {
            if (!inside(corners[k]) && inside(corners[(k + 1) % 4])) {
                std::size_t last = k + 1;
                while (inside(corners[(last + 1) % 4])) {
                    ++last;
                }
                next[{corners[(k + 1) % 4], corners[k]}] = {corners[last % 4], corners[(last + 1) % 4]};
            }
        }
    }
    std::vector<Polyline> outlines;
    while (!next.empty()) {
        Polyline& outline = outlines.emplace_back();
        for (auto link = next.extract(next.begin()); link; link = next.extract(link.mapped())) {
            const auto [in, out] = link.key();
            const double cut = values[in] / (values[in] - values[out]);
            const double share = cut >= 0 && cut <= 1 ? cut : 0;
            outline.push_back(
                {std::lerp(xs[in % n], xs[out % n], share), std::lerp(ys[in / n], ys[out / n], share)});
        }
        outline.push_back(outline.front());
    }
    return outlines;
}

void traceOnLine(OverlayShape& shape, const ScalarField& excess, const Range& view, bool equation) {
    // From a little further out, so that a level on the very edge is found.
    const double margin = 1e-3 * view.width();
    shape.levels = crossingsOf(excess, evenSamples({view.low - margin, view.high + margin}, 256));
    std::erase_if(shape.levels, [&](double level) { return !view.contains(level); });
    if (equation) {
        return;
    }
    std::vector<double> cuts = evenSamples(view, 256);
    cuts.insert(cuts.end(), shape.levels.begin(), shape.levels.end());
    std::ranges::sort(cuts);
    Evaluator<double> values(Tape(excess.graph, excess.node), excess.parameters);
    for (std::size_t k = 1; k < cuts.size(); ++k) {
        const double middle = std::midpoint(cuts[k - 1], cuts[k]);
        if (!(values.value(0, std::span(&middle, 1)) < 0)) {
            continue;
        }
        if (shape.stretches.empty() || shape.stretches.back().high != cuts[k - 1]) {
            shape.stretches.push_back({cuts[k - 1], cuts[k]});
        }
        shape.stretches.back().high = cuts[k];
    }
}

OverlayShape traceOverlay(ScalarField excess, bool equation, const Box& view, std::size_t horizontal,
                          std::size_t vertical) {
    Graph& graph = excess.graph;
    std::vector<std::size_t> named;
    for (std::size_t i = 0; i < view.size(); ++i) {
        if (graph.dependsOn(excess.node, graph.variable(i))) {
            named.push_back(i);
        }
    }
    OverlayShape shape;
    if (named.size() == 1) {
        shape.variable = named[0];
        const NodeId input = graph.variable(named[0]);
        traceOnLine(shape, sectionOf(excess, input, {}), view[named[0]], equation);
    }
    const auto isPlotted = [&](std::size_t i) { return i == horizontal || i == vertical; };
    if (horizontal != vertical && !named.empty() && std::ranges::all_of(named, isPlotted)) {
        const std::array<std::pair<NodeId, NodeId>, 2> toPlane{
            {{graph.variable(horizontal), graph.variable(0)}, {graph.variable(vertical), graph.variable(1)}}};
        excess.node = substitute(graph, excess.node, toPlane);
        const Box plane{view[horizontal], view[vertical]};
        shape.curves = zeroSet(excess, plane, {.cells = 63});
        if (!equation) {
            shape.region = outlinesOfNegative(excess, plane);
        }
    }
    return shape;
}

}  // namespace

std::vector<ConditionValue> evaluateConditions(const Model& model, std::span<const double> parameters) {
    std::vector<ConditionValue> results;
    for (const Comparison& condition : model.conditions) {
        const Tape tape(model.graph, std::array{condition.left, condition.right});
        const std::vector<double> sides = evaluate(tape, parameters);
        std::array<Interval, 2> bounds;
        boundsEvaluator(tape, parameters).evaluate(0.0, {}, bounds);
        ConditionValue& result = results.emplace_back(ConditionValue{sides[0], sides[1]});
        if (std::isfinite(sides[0]) && std::isfinite(sides[1])) {
            // Sides that differ by rounding alone are equal: 1 − 0.7 − 0.3 is not positive.
            const int sign = signOf(bounds[0] - bounds[1]);
            const std::string& relation = condition.formula.text;
            result.holds = sign == 0 ? relation.ends_with('=') : relation.starts_with(sign < 0 ? '<' : '>');
            result.left = sign == 0 ? result.right : result.left;
        }
    }
    return results;
}

std::vector<OverlayShape> traceOverlays(const Model& model, std::span<const double> parameters,
                                        const Box& view, std::size_t horizontal, std::size_t vertical) {
    std::vector<OverlayShape> shapes;
    shapes.reserve(model.overlays.size());
    for (const Comparison& overlay : model.overlays) {
        shapes.push_back(traceOverlay(excessOf(model, parameters, overlay), isEquation(overlay), view,
                                      horizontal, vertical));
    }
    return shapes;
}

}  // namespace phasescope
