#include "core/analysis/course/rate_curves.h"

#include "core/analysis/course/crossings.h"
#include "core/analysis/sampling.h"
#include "core/expression/evaluator.h"

namespace phasescope {

std::vector<Polyline> graphAgainstVariable(const Expression& expression, std::span<const double> parameters,
                                           const State& held, std::size_t variable, const Range& range) {
    ScalarField field = fieldOf(expression, parameters);
    const NodeId input = field.graph.variable(variable);
    return graphOf(sectionOf(std::move(field), input, held), range);
}

std::vector<Polyline> graphAgainstParameter(const Expression& expression, std::span<const double> parameters,
                                            const State& held, std::size_t parameter, const Range& range) {
    ScalarField field = fieldOf(expression, parameters);
    const NodeId input = field.graph.parameter(parameter);
    return graphOf(sectionOf(std::move(field), input, held), range);
}

std::vector<Polyline> graphAlongBranch(const Expression& expression, std::span<const double> parameters,
                                       std::size_t parameter, std::span<const SteadyPoint> branch) {
    ScalarField field = fieldOf(expression, parameters);
    Evaluator<double> evaluator(Tape(field.graph, field.node), field.parameters);
    std::vector<Polyline> lines(1);
    for (const SteadyPoint& point : branch) {
        field.parameters[parameter] = point.parameter;
        evaluator.setParameters(field.parameters);
        if (const double value = evaluator.value(0, point.state); point.stable && std::isfinite(value)) {
            lines.back().push_back({point.parameter, value});
        } else {
            lines.emplace_back();
        }
    }
    std::erase_if(lines, [](const Polyline& line) { return line.size() < 2; });
    return lines;
}

}  // namespace phasescope
