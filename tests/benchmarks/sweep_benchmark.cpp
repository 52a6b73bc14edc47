#include "core/continuation/diagram.h"
#include "tests/benchmarks/enrichment.h"

namespace phasescope {
namespace {

bool hasPeriod(const Diagram& diagram, double parameter, double period) {
    constexpr double kBound = 1e-5 + 5e-5;  // AUTO's periods are given to four decimals
    return std::ranges::any_of(diagram.cycles, [&](const CycleBranch& branch) {
        const auto vertex = std::ranges::find(branch.vertices, parameter, &CycleVertex::parameter);
        return vertex != branch.vertices.end() && std::abs(vertex->period - period) <= kBound;
    });
}

/// The whole diagram as the window asks for it, with the searches and the regimes that AUTO leaves to its
/// user.
void sweepByPhasescope(benchmark::State& state) {
    const Enrichment system;
    const Model& model = *system.model;
    const Swept swept{model.findParameter("K").value(), {0.5, 8}};
    const Box box{model.variables[0].view, model.variables[1].view};
    Diagram diagram;
    for ([[maybe_unused]] const auto iteration : state) {
        diagram = findDiagram(model, system.parameters, swept, box, {.marks = {4.5, 6}});
    }
    if (!diagram.finished || !hasPeriod(diagram, 4.5, 17.7219) || !hasPeriod(diagram, 6, 22.5370) ||
        !hasPeriod(diagram, 8, 28.7241)) {
        state.SkipWithError("the periods differ from AUTO's");
    }
}

BENCHMARK(sweepByPhasescope)->Name("Sweep/phasescope")->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace phasescope
