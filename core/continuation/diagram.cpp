#include "core/continuation/diagram.h"

#include <algorithm>

#include "core/analysis/flow/planar_cycles.h"
#include "core/analysis/flow/trace_cycle.h"
#include "core/continuation/survey.h"

namespace phasescope {
namespace continuation {
namespace {

/// Orbits do not lead to an unstable cycle, and it need not be tied to any Hopf point in the range. In the
/// plane, nested cycles attract in alternate directions of time, so each leads outward to the next.
void searchNestedCycles(Survey& survey, double value) {
    const Window& window = survey.window;
    const std::vector<double> parameters = window.parametersWith({&value, 1});
    const std::stop_token& stop = survey.budget.stop();
    const Equilibria equilibria =
        findEquilibria(window.model(), parameters, window.box(), {EquilibriumOptions::quick().budget, stop});
    for (const Equilibrium& origin : equilibria.points) {
        Vector point = toVector(origin.state);
        if (!origin.linear || origin.linear->determinant <= 0 || origin.linear->trace == 0 ||
            freeVariables(survey.field.faceOf(point)).size() < 2 || !survey.budget.spend(20)) {
            continue;
        }
        Dynamics dynamics(window.model(), parameters, window.box(), 10'000, stop);
        RayMap map(dynamics, rayFrom(dynamics, origin), kCycleTolerance);
        bool forward = origin.linear->trace > 0;
        for (double distance = 1e-2 * map.width(); !dynamics.exhausted(); forward = !forward) {
            const Spiral spiral =
                followSpiral(map, distance, forward ? TimeDirection::Forward : TimeDirection::Backward);
            const std::optional<double> crossing =
                spiral.cycle ? map.ray().crossingOf(spiral.cycle->points) : std::nullopt;
            if (!crossing || *crossing < distance) {
                break;
            }
            survey.cycles.seed(*spiral.cycle, value);
            distance = 1.02 * *crossing;
        }
    }
}

}  // namespace

Survey::Survey(Window area, double current, const DiagramOptions& settings)
    : window(std::move(area)),
      options(settings),
      budget(options.budget, options.stop),
      field(window),
      steady(field, options.coarse, budget),
      cycles(field, steady, options, budget) {
    steady.search(current);
    if (options.cycles) {
        cycles.followHopfPoints();
        for (const Cycle& cycle : options.knownCycles) {
            if (cycle.mean.size() == window.box().size() && window.inRange(window.dimension(), current)) {
                cycles.seed(cycle, current);
            }
        }
        for (int i = 0; i < 5 && !options.coarse && window.dimension() == 2; ++i) {
            searchNestedCycles(*this, window.sample(2, (i + 0.513) / 5));
        }
    }
}

}  // namespace continuation

Diagram findDiagram(const Model& model, std::span<const double> parameters, const Swept& swept,
                    const Box& box, const DiagramOptions& options) {
    Diagram diagram{.swept = swept};
    continuation::Window window(model, parameters, {swept}, box);
    if (!window.isValid()) {
        if (swept.range.width() > 0) {
            diagram.regimes.push_back({.range = swept.range});
        }
        diagram.finished = true;
        return diagram;
    }
    continuation::Survey survey(std::move(window), parameters[swept.index], options);
    if (options.regimes) {
        diagram.regimes = findRegimes(survey);
    }
    diagram.branches = survey.steady.visible();
    diagram.cycles = survey.cycles.visible();
    for (const continuation::CyclePoint& point : survey.cycles.allPoints()) {
        if (point.inBox) {
            diagram.points.push_back(point.facts);
        }
    }
    diagram.finished = !survey.budget.exhausted();
    return diagram;
}

std::optional<SpecialPoint> causeOfRegime(std::span<const RegimeInterval> regimes, double value) {
    const auto here =
        std::ranges::find_if(regimes, [&](const RegimeInterval& r) { return r.range.contains(value); });
    if (here == regimes.end() || here->regime.kind == RegimeKind::Undetermined) {
        return std::nullopt;
    }
    const auto complexity = [](const Regime& regime) {
        switch (regime.kind) {
            case RegimeKind::DiesOut: return -static_cast<int>(regime.extinct.size());
            case RegimeKind::Steady: return 0;
            case RegimeKind::Cycles:
            case RegimeKind::ClosedOrbits: return 1;
            case RegimeKind::SeveralAttractors: return 2;
            case RegimeKind::Unbounded:
            case RegimeKind::Undetermined: break;
        }
        return 3;
    };
    // Failing a simpler neighbour, the other explains: a stock dies out because its equilibria have merged.
    std::optional<SpecialPoint> cause;
    std::pair<bool, double> best;
    const auto consider = [&](const std::optional<SpecialPoint>& point, const Regime& beyond) {
        if (point) {
            const std::pair rank(complexity(beyond) >= complexity(here->regime),
                                 std::abs(point->parameter - value));
            if (!cause || rank < best) {
                cause = point;
                best = rank;
            }
        }
    };
    if (here != regimes.begin()) {
        consider(here->opening, (here - 1)->regime);
    }
    if (here + 1 != regimes.end()) {
        consider((here + 1)->opening, (here + 1)->regime);
    }
    return cause;
}

}  // namespace phasescope
