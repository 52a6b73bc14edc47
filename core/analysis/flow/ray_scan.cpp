#include "core/analysis/flow/ray_scan.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/analysis/flow/planar_cycles.h"

namespace phasescope {
namespace {

using Turns = std::map<double, std::optional<RayReturn>>;

/// Close together near the origin, for a cycle that is just born; even across the box; sparse beyond it.
std::vector<double> firstDistances(const RayMap& map) {
    const Ray& ray = map.ray();
    const Range& range = map.dynamics().box()[ray.axis];
    const double edge = ray.side * ((ray.side > 0 ? range.high : range.low) - ray.origin[ray.axis]);
    const double room = std::max(edge, 0.3 * range.width());
    std::vector<double> distances{2e-4 * room};
    if (ray.turnTime > 0) {
        distances.insert(distances.begin(), {1e-7 * room, 1e-6 * room, 1e-5 * room, 5e-5 * room});
    }
    while (distances.back() < 12 * room) {
        const double last = distances.back();
        distances.push_back(last > room ? 1.4 * last : last + std::min(0.93 * last, room / 23));
    }
    return distances;
}

int signOfTurn(const std::optional<RayReturn>& turn) {
    return turn ? turn->sign() : 0;
}

/// No fixed point lies between an orbit's start and its return, so a gap can be narrowed to what is left.
void splitGap(const Turns::value_type& inner, const Turns::value_type& outer, std::vector<double>& wanted) {
    const double low = inner.first + (signOfTurn(inner.second) > 0 ? 0.999 * inner.second->shift : 0);
    const double high = outer.first + (signOfTurn(outer.second) < 0 ? 0.999 * outer.second->shift : 0);
    if (high - low > 1e-7 * outer.first) {
        wanted.push_back(0.5 * (low + high));
    }
}

/// More starts: where orbits head for a part of the ray that has no return, and in dips.
std::vector<double> refinements(const Turns& turns) {
    std::vector<double> wanted;
    for (auto inner = turns.begin(); inner != turns.end() && std::next(inner) != turns.end(); ++inner) {
        const auto outer = std::next(inner);
        const int sign = signOfTurn(outer->second);
        if ((signOfTurn(inner->second) > 0 && !outer->second) || (!inner->second && sign < 0)) {
            splitGap(*inner, *outer, wanted);
        }
        const auto beyond = std::next(outer);
        if (sign != 0 && beyond != turns.end() && signOfTurn(inner->second) == sign &&
            signOfTurn(beyond->second) == sign && isDip(*inner->second, *outer->second, *beyond->second)) {
            splitGap(*inner, *outer, wanted);
            splitGap(*outer, *beyond, wanted);
        }
    }
    return wanted;
}

void collectCycles(RayMap& map, TimeDirection direction, std::vector<Cycle>& cycles) {
    Turns turns;
    std::vector<double> wanted = firstDistances(map);
    for (int round = 0; round < 24 && !wanted.empty() && turns.size() < 300; ++round) {
        for (const double distance : wanted) {
            turns.emplace(distance, map.turn(distance, direction));
        }
        wanted = refinements(turns);
    }
    const RayReturn* outward = nullptr;
    for (const auto& [distance, turn] : turns) {
        if (outward != nullptr && signOfTurn(turn) < 0) {
            if (auto cycle = cycleBetween(map, *outward, *turn, direction)) {
                cycles.push_back(std::move(*cycle));
            }
        }
        if (!turn || turn->sign() != 0) {
            outward = signOfTurn(turn) > 0 ? &*turn : nullptr;
        }
    }
}

}  // namespace

std::vector<Cycle> scanRay(RayMap& map) {
    std::vector<Cycle> cycles;
    // Each kind is sought in the direction of time in which it attracts.
    collectCycles(map, TimeDirection::Forward, cycles);
    collectCycles(map, TimeDirection::Backward, cycles);
    return cycles;
}

}  // namespace phasescope
