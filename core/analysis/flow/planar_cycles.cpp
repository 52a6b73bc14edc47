#include "core/analysis/flow/planar_cycles.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/algebra/bracket.h"
#include "core/analysis/flow/trace_cycle.h"

namespace phasescope {
namespace {

/// Liouville's formula misses what a jump of the field does to nearby orbits.
bool isContinuousAlong(const Dynamics& dynamics, const Cycle& cycle) {
    Evaluator<Interval> rates(dynamics.model().rateTape, dynamics.parameters());
    const auto isContinuousBetween = [&](const State& a, const State& b) {
        const std::array box{hull(a[0], b[0]), hull(a[1], b[1])};
        std::array<Interval, 2> values;
        rates.evaluate(0.0, box, values);
        return std::ranges::all_of(values, &Interval::isContinuous);
    };
    return isContinuousBetween(cycle.min, cycle.max) ||
           std::ranges::adjacent_find(cycle.points, std::not_fn(isContinuousBetween)) == cycle.points.end();
}

double logSlope(RayMap& map, double distance, TimeDirection direction) {
    const auto inner = map.turn(0.9999 * distance, direction);
    const auto outer = map.turn(1.0001 * distance, direction);
    if (!inner || !outer) {
        return kNoValue;
    }
    return std::log(std::max(0.0, 1 + (outer->shift - inner->shift) / (outer->from - inner->from)));
}

/// Closed orbits come in families; a limit cycle has neighbours that drift.
Spiral fromNeutralTurn(RayMap& map, const RayReturn& turn, TimeDirection direction) {
    for (const double reach : {0.02, 1e-3, 1e-5}) {
        const auto inner = map.turn((1 - reach) * turn.from, direction);
        const auto outer = map.turn((1 + reach) * turn.from, direction);
        if (inner && outer && inner->sign() > 0 && outer->sign() < 0) {
            auto cycle = cycleBetween(map, *inner, *outer, direction);
            return {cycle ? Spiral::End::Cycle : Spiral::End::Lost, turn.from, 0, std::move(cycle)};
        }
        if (inner && inner->sign() == 0 && map.ray().drift == 0 &&
            (reach > 0.01 || (outer && outer->sign() == 0))) {
            return {Spiral::End::Closed, turn.from, turn.time};
        }
        if (inner && outer && inner->sign() * outer->sign() >= 0 && reach > 0.01 &&
            (inner->sign() == 0 || outer->sign() == 0)) {
            break;
        }
    }
    return {Spiral::End::Lost, turn.from};
}

/// Far enough to pass the fixed point that the secant predicts, but not to pass a pair of them unseen.
double strideFrom(const RayReturn& turn, const std::optional<RayReturn>& before) {
    const double least = std::abs(turn.shift);
    if (!before) {
        return std::max(1.5 * least, 2e-3 * turn.from);
    }
    const double rate = turn.shift / turn.from;
    const double change = std::abs(rate - before->shift / before->from);
    const double moved = std::abs(turn.from - before->from);
    const bool steady = moved > 0.2 * turn.from && change <= 0.2 * std::abs(rate) + turn.noise / turn.from;
    const double most = (steady ? (rate > 0 ? 2 : 0.7) : 0.3) * turn.from;
    const double gain = std::abs(before->shift) - least;
    const bool nearing = gain > 0 && std::abs(rate) < std::abs(before->shift / before->from);
    return std::max(least, nearing ? std::min(most, 1.3 * moved * least / gain) : most);
}

}  // namespace

std::optional<Cycle> cycleBetween(RayMap& map, const RayReturn& inner, const RayReturn& outer,
                                  TimeDirection direction) {
    std::optional<RayReturn> last;
    narrowBracket({inner.from, inner.shift}, {outer.from, outer.shift}, 1e-10 * outer.from,
                  [&](double distance) {
                      last = map.turn(distance, direction);
                      return !last ? kNoValue : std::abs(last->shift) < 1e-3 * last->noise ? 0 : last->shift;
                  });
    if (!last) {
        return std::nullopt;
    }
    // Near a loop through a saddle, the time of a turn is made by the integration error.
    RayMap fine(map.dynamics(), map.ray(), kFineTolerance);
    const auto check = fine.turn(last->from, direction);
    if (!check || std::abs(check->time - last->time) > 1e-3 * last->time ||
        std::abs(check->shift) > 1e-7 * last->from + 3 * last->noise) {
        return std::nullopt;
    }
    auto traced = traceCycle(map.dynamics(), map.ray().at(last->from), check->time, direction);
    if (!traced) {
        return std::nullopt;
    }
    double expansion = traced->expansion;
    if (!std::isfinite(expansion) || !isContinuousAlong(map.dynamics(), traced->cycle)) {
        expansion = signOf(direction) * logSlope(fine, last->from, direction);
    }
    if (!(signOf(direction) * expansion < 1e-6)) {
        return std::nullopt;
    }
    traced->cycle.stable = direction == TimeDirection::Forward;
    traced->cycle.multipliers = {1, std::exp(std::min(expansion, 700.0))};
    return std::move(traced->cycle);
}

Spiral followSpiral(RayMap& map, double distance, TimeDirection direction) {
    const int drift = signOf(signOf(direction) * map.ray().drift);
    std::optional<RayReturn> before;
    std::optional<RayReturn> turn = map.turn(distance, direction);
    if (turn && turn->sign() == 0) {
        if (Spiral spiral = fromNeutralTurn(map, *turn, direction);
            spiral.end != Spiral::End::Lost || drift == 0) {
            return spiral;
        }
    }
    const int heading = turn && turn->sign() != 0 ? turn->sign() : drift;
    std::optional<RayReturn> certain = turn;
    for (int strides = 0; turn && strides < 80; ++strides) {
        if (turn->sign() == -heading) {
            auto cycle =
                cycleBetween(map, heading > 0 ? *certain : *turn, heading > 0 ? *turn : *certain, direction);
            return {cycle ? Spiral::End::Cycle : Spiral::End::Lost, distance, 0, std::move(cycle)};
        }
        if (turn->sign() != 0) {
            certain = turn;
            distance = turn->from;
        }
        if (heading < 0 && turn->from < (drift < 0 ? 1e-4 : 1e-7) * map.width()) {
            return {drift < 0 ? Spiral::End::Origin : Spiral::End::Lost, distance};
        }
        if (heading > 0 && turn->from > 1e9 * map.width()) {
            return {Spiral::End::Unbounded, distance};
        }
        double stride = std::max(strideFrom(*turn, before), turn->sign() == 0 ? 0.02 * turn->from : 0);
        stride = heading < 0 ? std::min(stride, turn->from - 0.5 * (turn->from + turn->shift) * 0.5) : stride;
        before = std::exchange(turn, std::nullopt);
        for (int halving = 0; halving < 4 && !turn; ++halving, stride *= 0.5) {
            turn = map.turn(before->from + heading * std::max(stride, std::abs(before->shift)), direction);
            if (stride <= std::abs(before->shift)) {
                break;
            }
        }
    }
    return {Spiral::End::Lost, distance};
}

}  // namespace phasescope
