#include "core/analysis/flow/probes.h"

#include <algorithm>

#include "core/analysis/flow/dynamics.h"

namespace phasescope {
namespace {

constexpr std::size_t kMostExits = 6;

bool isMeantPositive(const Variable& variable, const Range& range) {
    return (variable.population || variable.heldAtZero || variable.view.low >= 0) && range.high > 0 &&
           range.low > -0.3 * range.high;
}

}  // namespace

State stepAside(const Box& box, State from, const State& direction, double reach) {
    const double length = distanceIn(box, direction, State(box.size()));
    for (std::size_t i = 0; i < box.size(); ++i) {
        from[i] += reach * direction[i] / length;
    }
    return from;
}

bool isUnphysical(const Model& model, const Box& box, const State& state) {
    for (std::size_t i = 0; i < box.size(); ++i) {
        if (state[i] < 0 && isMeantPositive(model.variables[i], box[i])) {
            return true;
        }
    }
    return false;
}

std::vector<State> probeStarts(const Model& model, const Box& box, const Equilibria& equilibria,
                               std::size_t scatteredCount) {
    Box region = box;
    for (std::size_t i = 0; i < box.size(); ++i) {
        region[i].low = isMeantPositive(model.variables[i], box[i]) ? std::max(box[i].low, 0.0) : box[i].low;
    }
    std::vector<State> starts;
    starts.reserve(scatteredCount + kMostExits);
    for (std::size_t k = 0; k < scatteredCount; ++k) {
        starts.push_back(scatteredIn(region, k));
    }
    const Box inner = widened(region, -1e-9);
    for (const Equilibrium& point : equilibria.points) {
        if (point.stability != Stability::Unstable || !point.linear) {
            continue;
        }
        const auto& eigenvectors = point.linear->eigenvectors;
        const bool straight = !eigenvectors.empty() && eigenvectors.front().value >= 0;
        State direction(box.size());
        for (std::size_t i = 0; i < box.size(); ++i) {
            direction[i] = straight ? eigenvectors.front().direction[i] : box[i].width() * scattered(0, i);
        }
        for (const double reach : {3e-3, -3e-3}) {
            const State start = stepAside(box, point.state, direction, reach);
            if (isInside(inner, start) && (straight || reach > 0) &&
                starts.size() < scatteredCount + kMostExits) {
                starts.push_back(start);
            }
        }
    }
    return starts;
}

}  // namespace phasescope
