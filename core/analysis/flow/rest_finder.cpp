#include "core/analysis/flow/rest_finder.h"

#include <algorithm>

#include "core/analysis/roots/newton.h"

namespace phasescope {
namespace {

/// The fastest growth that the orbit can feel: an absent population cannot invade.
double growthRate(const Equilibrium& point, const std::vector<bool>& absent) {
    if (!point.linear) {
        return 0;
    }
    if (std::ranges::find(absent, true) == absent.end()) {
        return point.linear->eigenvalues.front().real();
    }
    Matrix jacobian = toMatrix(point.linear->jacobian, std::ssize(absent));
    for (Index i = 0; i < jacobian.rows(); ++i) {
        jacobian(i, i) = absent[i] ? -std::abs(jacobian(i, i)) : jacobian(i, i);
    }
    return eigensystem(jacobian).values.real().maxCoeff();
}

}  // namespace

RestFinder::RestFinder(Dynamics& dynamics, std::span<const Equilibrium> known)
    : dynamics_(dynamics),
      rates_(dynamics.model(), dynamics.parameters(), dynamics.box()),
      known_(known.begin(), known.end()) {}

std::optional<Equilibrium> RestFinder::equilibriumFrom(const State& guess, double reach) {
    const Box& box = dynamics_.box();
    const State root = toState(newton(rates_, toVector(guess)));
    // Far from the box, distances count against the size of the state.
    const double size = std::max(1.0, 1e-3 * distanceIn(box, root, middleOf(toIntervals(box))));
    if (!(distanceIn(box, root, guess) <= reach * size)) {
        return std::nullopt;
    }
    const auto distance = [&](const Equilibrium& point) { return distanceIn(box, point.state, root); };
    const auto nearest = std::ranges::min_element(known_, {}, distance);
    if (nearest != known_.end() && distance(*nearest) < 1e-7 * size) {
        return *nearest;
    }
    // A root that is not simple takes a search, so wait until the orbit is almost there.
    if (!encloseRoot(rates_, toVector(root)) && (distanceIn(box, root, guess) > 1e-4 || failures_ > 3)) {
        return std::nullopt;
    }
    const auto found = equilibriumNear(dynamics_.model(), dynamics_.parameters(), box, root);
    if (found) {
        known_.push_back(*found);
    } else {
        ++failures_;
    }
    return found;
}

/// Whether the Jacobian changes far less than the rate of decay, out to twice the state's distance.
bool RestFinder::isTrappedBy(const Equilibrium& point, const State& state) {
    const double decay = point.linear ? -point.linear->eigenvalues.front().real() : 0;
    if (!(decay > 0)) {
        return false;
    }
    const Vector center = toVector(point.state);
    const Matrix jacobian = toMatrix(point.linear->jacobian, center.size());
    const auto rescaled = [](const Matrix& matrix, const Vector& scales) -> Matrix {
        return scales.cwiseInverse().asDiagonal() * matrix * scales.asDiagonal();
    };
    const Vector scales = rates_.scales().cwiseProduct(balancingOf(rescaled(jacobian, rates_.scales())));
    const double radius = 2 * (toVector(state) - center).cwiseQuotient(scales).norm();
    for (Index k = 0; k < 2 * center.size(); ++k) {
        Vector place = center;
        place[k / 2] += (k % 2 == 0 ? radius : -radius) * scales[k / 2];
        if (!(rescaled(rates_.jacobian(place) - jacobian, scales).norm() < 0.2 * decay)) {
            return false;
        }
    }
    return true;
}

bool RestFinder::isHeld(const State& state) const {
    for (std::size_t i = 0; i < state.size(); ++i) {
        if (dynamics_.model().variables[i].heldAtZero && state[i] == 0) {
            return true;
        }
    }
    return false;
}

std::optional<Fate> RestFinder::restOf(const Sighting& before, const Sighting& now,
                                       const std::vector<bool>& absent) {
    const Box& box = dynamics_.box();
    const bool still = dynamics_.isStill(before.state, now.state) && now.time > 1.1 * before.time;
    if (const auto point = equilibriumFrom(now.state, 0.3)) {
        const double distance = distanceIn(box, point->state, now.state);
        const double growth = growthRate(*point, absent);
        const bool arriving = growth <= 0 && distance < 1e-6 && point->stability != Stability::Stable &&
                              (distance < 0.95 * distanceIn(box, point->state, before.state) ||
                               (point->attracts() && growth < 0));
        // A population too small for a double reads 0, yet comes back if it can invade.
        const bool invaded = growth > 0 &&
                             std::ranges::count(now.state, 0.0) > std::ranges::count(absent, true) &&
                             std::ranges::any_of(dynamics_.model().variables, &Variable::population);
        const bool staying = still && distance < 1e-8 && !invaded && (growth <= 0 || growth * now.time > 300);
        if (arriving || staying || isTrappedBy(*point, now.state)) {
            return Fate{FateKind::Equilibrium, point->state, point};
        }
        if (distance < 1e-6) {
            return std::nullopt;
        }
    }
    if (!still) {
        return std::nullopt;
    }
    State state = now.state;
    for (std::size_t i = 0; i < state.size(); ++i) {
        state[i] = std::abs(state[i]) < 1e-9 * box[i].width() ? 0 : state[i];
    }
    const auto root = roundedRoot(rates_, newton(rates_, toVector(state)));
    if (isHeld(now.state) || (root && distanceIn(box, spanOf(*root), state) < 1e-6)) {
        return Fate{FateKind::Equilibrium, state};
    }
    return std::nullopt;
}

}  // namespace phasescope
