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

/// Within the integration error a loop through saddles passes for a cycle. But then that error sets the time
/// of a turn, which changes with the tolerance or with the slightest move.
bool keepsItsTime(RayMap& map, const RayReturn& turn, TimeDirection direction) {
    const auto agrees = [&](const std::optional<RayReturn>& other, double tolerance) {
        return other && std::abs(other->time - turn.time) < tolerance * turn.time;
    };
    RayMap finer(map.dynamics(), map.ray(), 0.03 * kCycleTolerance);
    return agrees(finer.turn(turn.from, direction), 1e-4) &&
           agrees(map.turn(turn.from - turn.noise, direction), 0.02) &&
           agrees(map.turn(turn.from + turn.noise, direction), 0.02);
}

/// A drift that the integration error has made, or outweighs, changes with the tolerance.
bool keepsItsShift(RayMap& map, const RayReturn& turn, TimeDirection direction) {
    if (turn.sign() == 0) {
        return true;  // nothing rests on it
    }
    const auto finer = RayMap(map.dynamics(), map.ray(), 0.03 * kCycleTolerance).turn(turn.from, direction);
    return finer && std::abs(finer->shift - turn.shift) < 0.5 * std::abs(turn.shift);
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
        if ((inner && inner->sign() == 0) || (outer && outer->sign() == 0)) {
            const bool family = reach > 0.01 && map.ray().drift == 0;
            return {family ? Spiral::End::Closed : Spiral::End::Lost, turn.from, turn.time};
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
    const double rate = turn.rate();
    const double change = std::abs(rate - before->rate());
    const double moved = std::abs(turn.from - before->from);
    const bool steady = moved > 0.2 * turn.from && change <= 0.2 * std::abs(rate) + turn.noise / turn.from;
    const double most = (steady ? (rate > 0 ? 2 : 0.7) : 0.3) * turn.from;
    const double gain = std::abs(before->shift) - least;
    const bool nearing = gain > 0 && std::abs(rate) < std::abs(before->rate());
    return std::max(least, nearing ? std::min(most, 1.3 * moved * least / gain) : most);
}

/// Shortens the stride while the orbit does not come back.
std::optional<RayReturn> nextTurn(RayMap& map, const RayReturn& turn, const std::optional<RayReturn>& before,
                                  int heading, TimeDirection direction) {
    const double least = std::abs(turn.shift);
    double stride = std::max(strideFrom(turn, before), turn.sign() == 0 ? 0.3 * turn.from : 0);
    stride = heading < 0 ? std::min(stride, 0.75 * turn.from) : stride;
    for (int halving = 0; halving < 4; ++halving, stride *= 0.5) {
        const auto next = map.turn(turn.from + heading * std::max(stride, least), direction);
        if (next || stride <= least) {
            return next;
        }
    }
    return std::nullopt;
}

/// Closes in on the least shift, and stops early if it changes sign or levels off.
std::optional<RayReturn> bottomOfDip(RayMap& map, std::array<RayReturn, 3> turns, TimeDirection direction) {
    const int heading = turns[0].sign();
    for (int probes = 0; probes < 30 && isDip(turns[0], turns[1], turns[2]); ++probes) {
        const std::size_t wider =
            std::abs(turns[0].from - turns[1].from) > std::abs(turns[2].from - turns[1].from) ? 0 : 2;
        const auto turn = map.turn(std::lerp(turns[1].from, turns[wider].from, 0.382), direction);
        if (!turn || turn->sign() == -heading) {
            return turn;
        }
        if (heading * turn->rate() < heading * turns[1].rate()) {
            turns[2 - wider] = std::exchange(turns[1], *turn);
        } else {
            turns[wider] = *turn;
        }
    }
    return turns[1];
}

}  // namespace

bool isDip(const RayReturn& first, const RayReturn& middle, const RayReturn& last) {
    const auto [lower, higher] = std::minmax({std::abs(first.rate()), std::abs(last.rate())});
    return std::abs(middle.rate()) < std::min(lower, 0.7 * higher);
}

std::optional<Cycle> cycleBetween(RayMap& map, const RayReturn& inner, const RayReturn& outer,
                                  TimeDirection direction) {
    std::optional<RayReturn> last;
    narrowBracket({inner.from, inner.shift}, {outer.from, outer.shift}, 1e-10 * outer.from,
                  [&](double distance) {
                      last = map.turn(distance, direction);
                      return !last ? kNoValue : std::abs(last->shift) < 1e-3 * last->noise ? 0 : last->shift;
                  });
    if (!last || std::abs(last->shift) > 1e-7 * last->from + last->noise) {
        return std::nullopt;
    }
    auto traced = traceCycle(map.dynamics(), map.ray().at(last->from), last->time, direction);
    if (!traced || (traced->passesSaddle && !keepsItsTime(map, *last, direction))) {
        return std::nullopt;
    }
    double expansion = traced->expansion;
    if (!std::isfinite(expansion) || !isContinuousAlong(map.dynamics(), traced->cycle)) {
        expansion = signOf(direction) * logSlope(map, last->from, direction);
    }
    if (!(signOf(direction) * expansion < 1e-6)) {
        return std::nullopt;
    }
    // With a multiplier of about 1, the drift on its two sides is the only evidence for the cycle.
    if (std::abs(expansion) < 1e-6 &&
        !(keepsItsShift(map, inner, direction) && keepsItsShift(map, outer, direction))) {
        return std::nullopt;
    }
    traced->cycle.stable = direction == TimeDirection::Forward;
    traced->cycle.multipliers = {1, std::exp(std::min(expansion, 700.0))};
    return std::move(traced->cycle);
}

Spiral followSpiral(RayMap& map, double distance, TimeDirection direction, std::optional<Range> known) {
    const auto isKnown = [&known](double place) { return known && known->contains(place); };
    if (isKnown(distance)) {
        return {Spiral::End::Known, distance};
    }
    const int drift = signOf(signOf(direction) * map.ray().drift);
    std::optional<RayReturn> turn = map.turn(distance, direction);
    if (!turn) {
        return {Spiral::End::Lost, distance};
    }
    if (turn->sign() == 0) {
        if (Spiral spiral = fromNeutralTurn(map, *turn, direction);
            spiral.end != Spiral::End::Lost || drift == 0) {
            return spiral;
        }
    }
    const int heading = turn->sign() != 0 ? turn->sign() : drift;
    RayReturn certain = *turn;
    // A turn behind the start gives the first stride its slope.
    std::optional<RayReturn> before = map.turn((1 - 0.01 * heading) * distance, direction);
    if (before && before->sign() != heading) {
        before.reset();
    }
    const auto isAhead = [&](const RayReturn& other) { return heading * (other.from - distance) > 0; };
    for (int strides = 0; strides < 80; ++strides) {
        if (isKnown(certain.from)) {
            return {Spiral::End::Known, certain.from};
        }
        if (heading < 0 && turn->from < (drift < 0 ? 1e-4 : 1e-7) * map.width()) {
            return {drift < 0 ? Spiral::End::Origin : Spiral::End::Lost, certain.from};
        }
        if (heading > 0 && turn->from > 1e9 * std::max(map.width(), 1.0)) {
            return {Spiral::End::Unbounded, certain.from};
        }
        std::optional<RayReturn> next = nextTurn(map, *turn, before, heading, direction);
        if (next && before && next->sign() == heading && before->sign() == heading &&
            isDip(*before, *turn, *next)) {
            const auto bottom = bottomOfDip(map, {*before, *turn, *next}, direction);
            // A cycle that attracts on one side only cannot be told from a near miss.
            if (!bottom || bottom->sign() == 0) {
                return {Spiral::End::Lost, isAhead(*before) ? before->from : distance};
            }
            if (bottom->sign() == -heading && isAhead(*bottom)) {
                certain = isAhead(*before) ? *before : certain;
                next = bottom;
            }
        }
        if (!next) {
            break;
        }
        if (next->sign() == -heading) {
            auto cycle =
                cycleBetween(map, heading > 0 ? certain : *next, heading > 0 ? *next : certain, direction);
            return {cycle ? Spiral::End::Cycle : Spiral::End::Lost, certain.from, 0, std::move(cycle)};
        }
        certain = next->sign() != 0 ? *next : certain;
        before = turn->sign() != 0 || !before ? turn : before;
        turn = next;
    }
    return {Spiral::End::Lost, certain.from};
}

}  // namespace phasescope
