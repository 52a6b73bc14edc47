#include "core/analysis/criteria.h"

#include <algorithm>

#include "core/analysis/flow/dynamics.h"
#include "core/analysis/signs/sign_proof.h"
#include "core/analysis/signs/sign_search.h"

namespace phasescope {
namespace {

struct SignVerdict {
    SignFindings found;
    bool proved = false;  ///< negative, or never positive if a zero was found

    bool vanishes() const { return found.samples > 0 && !found.positiveAt && !found.negativeAt; }
};

/// Is the function negative? `suspects` are points at which it may well not be.
SignVerdict judgeSign(const ScalarField& field, const Box& box, const std::optional<State>& center,
                      const std::vector<State>& suspects, const CriterionOptions& options) {
    SignSearch search(field, box, center);
    for (const State& point : suspects) {
        search.climbFrom(point);
    }
    // Where a proof is stopped is the best place to look for a counterexample.
    for (int attempt = 0; attempt < 2 && search.findings().negativeAt && !search.findings().positiveAt;
         ++attempt) {
        const bool strict = !search.findings().zeroAt;
        const Cover cover = proveNegative(field, box, center, strict, options);
        if (cover.complete) {
            return {search.findings(), true};
        }
        if (cover.obstacle) {
            search.climbFrom(*cover.obstacle);
        }
        if (strict == !search.findings().zeroAt) {
            break;
        }
    }
    return {search.findings()};
}

ScalarField negated(ScalarField field) {
    field.node = field.graph.negate(field.node);
    return field;
}

/// V(center) − V. Its value at the center is a parameter, so that it counts as rounded.
ScalarField depthBelow(ScalarField function, double atCenter) {
    function.node =
        function.graph.subtract(function.graph.parameter(function.parameters.size()), function.node);
    function.parameters.push_back(atCenter);
    return function;
}

double valueAt(const ScalarField& field, const State& state) {
    return valuesAlong(field, state, state.size()).front();
}

/// The lowest V, unless V is built round whichever is chosen; then, and in a tie, the most stable.
std::optional<std::size_t> bestCenter(const Expression& function, std::span<const double> parameters,
                                      const Equilibria& equilibria) {
    std::optional<std::size_t> best;
    std::pair<double, bool> lowest;
    for (std::size_t k = 0; k < equilibria.points.size(); ++k) {
        const Equilibrium& point = equilibria.points[k];
        const double value = valueAt(fieldOf(function, parameters, point.state), point.state);
        const std::pair rank(!std::isfinite(value)      ? kUnbounded
                             : function.usesEquilibrium ? 0
                                                        : value,
                             point.stability == Stability::Unstable);
        if (!best || rank < lowest) {
            best = k;
            lowest = rank;
        }
    }
    return best;
}

LyapunovResult failure(LyapunovResult result, LyapunovFault fault, std::optional<State> witness = {}) {
    result.fault = fault;
    result.proved = witness.has_value();
    result.witness = std::move(witness);
    return result;
}

}  // namespace

LyapunovResult checkLyapunov(const Model& model, std::span<const double> parameters, const Box& box,
                             const Expression& function, const Equilibria& equilibria,
                             std::optional<std::size_t> selected, const CriterionOptions& options) {
    LyapunovResult result;
    result.equilibrium = selected && *selected < equilibria.points.size()
                             ? selected
                             : bestCenter(function, parameters, equilibria);
    std::optional<State> center;
    std::vector<State> others;
    for (std::size_t k = 0; k < equilibria.points.size(); ++k) {
        if (k == result.equilibrium) {
            center = equilibria.points[k].state;
        } else if (others.size() < 20) {
            others.push_back(equilibria.points[k].state);
        }
    }
    result.function = fieldOf(function, parameters, center.value_or(State()));
    result.derivative = orbitalDerivative(model, result.function);
    if (!model.autonomousAt(parameters) || function.graph.dependsOnTime(function.node)) {
        return failure(result, LyapunovFault::NotAutonomous);
    }
    if (!function.graph.dependsOnVariables(function.node)) {
        return failure(result, LyapunovFault::Constant);
    }
    const double atCenter = center ? valueAt(result.function, *center) : kNoValue;
    SignVerdict depth;
    if (std::isfinite(atCenter)) {
        depth = judgeSign(depthBelow(result.function, atCenter), box, center, others, options);
        result.definite = depth.found.negativeAt && !depth.found.positiveAt && !depth.found.zeroAt;
    }
    const SignVerdict slope = judgeSign(result.derivative, box, center, others, options);
    if (slope.vanishes()) {
        result.verdict = LyapunovVerdict::Conserved;
        result.proved = cancelsOut(result.derivative);
        return result;
    }
    if (slope.found.positiveAt) {
        return failure(result, LyapunovFault::Increases, slope.found.positiveAt);
    }
    if (!center) {
        return failure(result, LyapunovFault::NoEquilibrium);
    }
    if (!std::isfinite(atCenter) || slope.found.samples == 0) {
        return failure(result, LyapunovFault::Undefined, center);
    }
    if (!result.definite) {
        return failure(result, LyapunovFault::NotDefinite,
                       depth.found.positiveAt ? depth.found.positiveAt : depth.found.zeroAt);
    }
    result.verdict = slope.found.zeroAt ? LyapunovVerdict::Weak : LyapunovVerdict::Strict;
    result.witness = slope.found.zeroAt;
    result.proved = depth.proved && slope.proved;
    return result;
}

DulacResult checkDulac(const Model& model, std::span<const double> parameters, const Box& box,
                       const Expression& weight, const CriterionOptions& options) {
    const ScalarField factor = fieldOf(weight, parameters);
    DulacResult result{.divergence = weightedDivergence(model, factor)};
    if (model.dimension() != 2 || !model.autonomousAt(parameters) ||
        weight.graph.dependsOnTime(weight.node)) {
        result.fault = model.dimension() != 2 ? DulacFault::NotPlanar : DulacFault::NotAutonomous;
        return result;
    }
    // A cycle cannot touch the edge, where 1/(xy) has its poles.
    const Box inner = widened(box, -1e-9);
    const SignVerdict first = judgeSign(result.divergence, inner, {}, {}, options);
    const bool positive = first.found.positiveAt && !first.found.negativeAt;
    const SignVerdict verdict =
        positive ? judgeSign(negated(result.divergence), inner, {}, {}, options) : first;
    result.positiveAt = first.found.positiveAt;
    result.negativeAt = positive ? verdict.found.positiveAt : first.found.negativeAt;

    const std::array<NodeId, 3> parts{factor.node, model.rates[0], model.rates[1]};
    Evaluator<Interval> bounds = boundsEvaluator(Tape(factor.graph, parts), factor.parameters);
    const auto coverWith = [&](Regularity needed) {
        return coverBox(inner, {std::max<std::size_t>(options.budget, 500), options.stop},
                        [&](const Intervals& part) {
                            std::array<Interval, 3> values;
                            bounds.evaluate(0.0, part, values);
                            return std::ranges::all_of(
                                values, [&](const Interval& value) { return value.regularity >= needed; });
                        });
    };
    const Cover continuous = coverWith(Regularity::Continuous);
    if (result.positiveAt && result.negativeAt) {
        result.fault = DulacFault::ChangesSign;
    } else if (continuous.obstacle || verdict.found.samples == 0) {
        result.fault = DulacFault::NotSmooth;
    } else if (verdict.found.zeroSamples > 1) {
        result.fault = DulacFault::Vanishes;
    } else {
        result.verdict = DulacVerdict::NoCycles;
        result.sign = positive ? 1 : -1;
        // Only an analytic function is sure not to vanish on a whole region, if it does anywhere.
        result.proved = verdict.proved && continuous.complete &&
                        (!verdict.found.zeroAt || coverWith(Regularity::Differentiable).complete);
    }
    return result;
}

std::string_view nameOf(LyapunovVerdict verdict) {
    switch (verdict) {
        case LyapunovVerdict::Strict: return "strict";
        case LyapunovVerdict::Weak: return "weak";
        case LyapunovVerdict::Conserved: return "conserved";
        case LyapunovVerdict::Fails: break;
    }
    return "fails";
}

std::string_view nameOf(DulacVerdict verdict) {
    return verdict == DulacVerdict::NoCycles ? "no-cycles" : "inconclusive";
}

}  // namespace phasescope
