#include "core/analysis/flow/fate_finder.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "core/analysis/flow/planar_cycles.h"
#include "core/analysis/flow/shooting.h"
#include "core/analysis/flow/trace_cycle.h"
#include "core/analysis/roots/continuum.h"

namespace phasescope {
namespace {

constexpr std::size_t kMostCrossings = 16;

Fate fateOn(const Cycle& cycle, FateKind kind) {
    return {kind, cycle.points.front(), std::nullopt, cycle};
}

/// Whether the orbit moves at about its mean speed, and the field goes on pushing the same way far beyond
/// `last`. Neither the jump nor the slow climb of a huge relaxation cycle does both.
bool driftsOn(Dynamics& dynamics, const State& halfway, const State& last, double elapsed) {
    const auto moved = [&](std::size_t i) {
        return std::abs(last[i] - halfway[i]) / dynamics.box()[i].width();
    };
    std::size_t fastest = 0;
    for (std::size_t i = 1; i < last.size(); ++i) {
        fastest = moved(i) > moved(fastest) ? i : fastest;
    }
    const double change = last[fastest] - halfway[fastest];
    const bool steady = std::abs(dynamics.rates(last)[fastest]) * elapsed < 1000 * std::abs(change);
    return steady && std::ranges::all_of(std::array{10.0, 1e3, 1e6}, [&](double further) {
               State ahead = last;
               ahead[fastest] += further * change;
               return dynamics.rates(ahead)[fastest] * change > 0;
           });
}

}  // namespace

FateFinder::FateFinder(Dynamics& dynamics, std::span<const Equilibrium> equilibria,
                       std::span<const Cycle> cycles, double tolerance)
    : dynamics_(dynamics),
      rest_(dynamics, equilibria),
      cycles_(cycles.begin(), cycles.end()),
      stepper_(dynamics.makeStepper(tolerance)) {}

Fate FateFinder::fateOf(const State& start, std::size_t steps, bool measured) {
    measured_ = measured;
    hasTurned_ = false;
    absent_.clear();
    for (std::size_t i = 0; i < start.size(); ++i) {
        absent_.push_back(dynamics_.model().variables[i].population && start[i] == 0);
    }
    if (auto fate = rest_.restAtStart(start)) {
        return std::move(*fate);
    }
    const std::size_t reserve = dynamics_.budget() - std::min(steps, dynamics_.budget());
    dynamics_.setBudget(dynamics_.budget() - reserve);
    Fate fate = follow(start);
    dynamics_.setBudget(dynamics_.budget() + reserve);
    if (fate.kind == FateKind::LimitCycle && std::ranges::none_of(cycles_, [&](const Cycle& known) {
            return isSameCycle(known, *fate.cycle, dynamics_.box());
        })) {
        cycles_.push_back(*fate.cycle);
    }
    return fate;
}

Fate FateFinder::follow(const State& start) {
    stepper_.start(0, start, kUnbounded);
    const std::size_t half = dynamics_.budget() / 2;
    Sighting before{0, start};
    Sighting halfway = before;
    Window window{start, start};
    std::size_t nextLook = 12;
    std::size_t nextWindow = 32;
    for (std::size_t steps = 1; stepper_.time() < 1e100 && dynamics_.step(stepper_); ++steps) {
        if (start.size() > 1 && watch(window)) {
            if (auto fate = start.size() == 2 ? planarFate(window) : periodicFate(window)) {
                return std::move(*fate);
            }
        }
        if (steps == nextLook) {
            Sighting now{stepper_.time(), {stepper_.state().begin(), stepper_.state().end()}};
            if (auto fate = look(before, now)) {
                return std::move(*fate);
            }
            halfway = dynamics_.budget() > half ? now : halfway;
            before = std::move(now);
            nextLook += 12 + steps / 3;
        }
        if (steps == nextWindow) {
            window = windowAfter(window);
            nextWindow = 2 * nextWindow + 32;
        }
    }
    return ending(halfway);
}

FateFinder::Window FateFinder::windowAfter(const Window& previous) const {
    const State state(stepper_.state().begin(), stepper_.state().end());
    Window window{state, state};
    double widest = 1e-9;
    for (std::size_t i = 0; i < state.size(); ++i) {
        if (const double swing = (previous.max[i] - previous.min[i]) / dynamics_.box()[i].width();
            swing > widest) {
            widest = swing;
            window.variable = i;
            window.level = std::midpoint(previous.min[i], previous.max[i]);
        }
    }
    return window;
}

/// Whether the last step came back to the section.
bool FateFinder::watch(Window& window) {
    const std::span<const double> state = stepper_.state();
    for (std::size_t i = 0; i < state.size(); ++i) {
        window.min[i] = std::min(window.min[i], state[i]);
        window.max[i] = std::max(window.max[i], state[i]);
    }
    if (!window.variable || state[*window.variable] < window.level) {
        return false;
    }
    const auto offset = [&](double, std::span<const double> at) {
        return at[*window.variable] - window.level;
    };
    const auto time = stepper_.findEvent(offset, Crossing::Rising);
    if (time) {
        hasTurned_ = true;
        window.returns.push_back({*time, State(state.size())});
        stepper_.stateAt(*time, window.returns.back().state);
    }
    return time && window.returns.size() > 1;
}

std::optional<Fate> FateFinder::look(const Sighting& before, const Sighting& now) {
    for (const Cycle& cycle : cycles_) {
        const auto distanceOf = [&](const Sighting& sighting) {
            return distanceToCurves(dynamics_.box(), sighting.state, std::span(&cycle.points, 1));
        };
        const double tube = 1e-3 * std::min(1.0, sizeOf(cycle, dynamics_.box()));
        if (cycle.stable && now.time - before.time > 0.5 * cycle.period && distanceOf(now) < tube &&
            distanceOf(before) < tube && !lacksPopulation()) {
            return fateOn(cycle, FateKind::LimitCycle);
        }
    }
    return restOf(before, now);
}

/// An orbit that goes round a loop of saddles ends up at one of them, but only by rounding.
std::optional<Fate> FateFinder::restOf(const Sighting& before, const Sighting& now) {
    auto fate = rest_.restOf(before, now, absent_);
    const bool atSaddle = fate && fate->equilibrium && fate->equilibrium->type == EquilibriumType::Saddle;
    return atSaddle && hasTurned_ && !lacksPopulation() ? std::nullopt : fate;
}

std::optional<Fate> FateFinder::planarFate(Window& window) {
    if (++window.attempts > 2) {
        return std::nullopt;
    }
    State middle(2);
    std::ranges::transform(window.min, window.max, middle.begin(),
                           [](double low, double high) { return std::midpoint(low, high); });
    // The equilibrium inside the loop, if Newton's method finds it; failing that, the middle may do.
    std::optional<Equilibrium> origin;
    const Box loop{{window.min[0], window.max[0]}, {window.min[1], window.max[1]}};
    const auto isUsable = [&] {
        return origin && isInside(loop, origin->state) &&
               (!origin->linear || origin->linear->determinant >= 0);
    };
    for (std::size_t k = 0; k < 6 && !isUsable(); ++k) {
        origin = rest_.equilibriumFrom(k == 0 ? middle : scatteredIn(loop, k), kUnbounded);
    }
    const bool fromOrigin = isUsable() && window.attempts == 1;

    RayMap map(dynamics_, fromOrigin ? rayFrom(dynamics_, *origin) : rayFrom(dynamics_, middle),
               kCycleTolerance);
    const auto hit = map.firstHit(window.returns.back().state);
    const bool sameRay = fromOrigin && funnel_ && funnel_->origin == origin->state;
    const Spiral spiral = hit ? followSpiral(map, *hit, TimeDirection::Forward,
                                             sameRay ? std::optional(funnel_->stretch) : std::nullopt)
                              : Spiral();
    const State place = map.ray().at(spiral.distance);
    switch (spiral.end) {
        case Spiral::End::Origin:
            return rememberFunnel(map.ray(), *hit, {FateKind::Equilibrium, origin->state, origin});
        case Spiral::End::Cycle:
            return rememberFunnel(map.ray(), *hit, fateOn(*spiral.cycle, FateKind::LimitCycle));
        case Spiral::End::Known:
            funnel_->stretch = {std::min(funnel_->stretch.low, *hit), std::max(funnel_->stretch.high, *hit)};
            return funnel_->fate;
        case Spiral::End::Unbounded: return Fate{FateKind::Unbounded, place};
        case Spiral::End::Closed: {
            // Close to a focus, the drift may merely be too slow to see.
            if (isUsable() && rayFrom(dynamics_, *origin).drift != 0) {
                break;
            }
            if (!measured_) {
                return Fate{FateKind::ClosedOrbit, place};
            }
            auto traced = traceCycle(dynamics_, place, spiral.period, TimeDirection::Forward);
            if (traced) {
                traced->cycle.stable = false;
                traced->cycle.multipliers = {1, 1};
            }
            return traced ? std::optional(fateOn(traced->cycle, FateKind::ClosedOrbit)) : std::nullopt;
        }
        case Spiral::End::Lost: break;
    }
    // Skip the turns that the map has shown to lead here.
    if (hit && spiral.distance != *hit) {
        stepper_.start(stepper_.time(), place, kUnbounded);
        window.attempts = 2;
    }
    return std::nullopt;
}

/// Orbits of a plane cannot cross, so all that start between this one and its end share that end.
Fate FateFinder::rememberFunnel(const Ray& ray, double hit, Fate fate) {
    const double end = fate.cycle ? std::abs(fate.cycle->points.front()[ray.axis] - ray.origin[ray.axis]) : 0;
    Range stretch{std::min(hit, end), std::max(hit, end)};
    if (funnel_ && funnel_->origin == ray.origin && fate.cycle && funnel_->fate.cycle &&
        isSameCycle(*fate.cycle, *funnel_->fate.cycle, dynamics_.box())) {
        stretch = {std::min(stretch.low, funnel_->stretch.low),
                   std::max(stretch.high, funnel_->stretch.high)};
    }
    funnel_ = {ray.origin, stretch, fate};
    return fate;
}

std::optional<Fate> FateFinder::periodicFate(Window& window) {
    const std::vector<Sighting>& returns = window.returns;
    const auto back = [&](std::size_t turns) -> const Sighting& {
        return returns[returns.size() - 1 - turns];
    };
    const auto gapOver = [&](std::size_t turns) {
        return distanceIn(dynamics_.box(), back(0).state, back(turns).state);
    };
    const double size = distanceIn(dynamics_.box(), window.min, window.max);
    std::size_t turns = 1;
    for (std::size_t more = 2; more <= std::min(kMostCrossings, returns.size() - 1); ++more) {
        turns = gapOver(more) < 0.2 * gapOver(turns) && gapOver(turns) > 1e-6 * size ? more : turns;
    }
    // Each failure in a window asks for a closer return before the next try.
    if (window.attempts > 2 || gapOver(turns) > 0.02 * std::pow(0.05, window.attempts) * size) {
        return std::nullopt;
    }
    ++window.attempts;
    const Loop loop{back(0).state, *window.variable, static_cast<int>(turns), back(0).time - back(turns).time,
                    absent_};
    const auto cycle = shootCycle(dynamics_, loop);
    if (cycle && cycle->stable) {
        return fateOn(*cycle, FateKind::LimitCycle);
    }
    if (cycle && std::abs(cycle->multipliers[1] - 1.0) < 1e-3 && gapOver(turns) < 1e-5 * size &&
        distanceIn(dynamics_.box(), cycle->points.front(), loop.start) < 1e-4 * size) {
        return fateOn(*cycle, FateKind::ClosedOrbit);
    }
    return std::nullopt;
}

Fate FateFinder::ending(const Sighting& halfway) {
    const Sighting last{kUnbounded, {stepper_.state().begin(), stepper_.state().end()}};
    const Outcome outcome = stepper_.outcome();
    const State middle = middleOf(toIntervals(dynamics_.box()));
    const double distance = distanceIn(dynamics_.box(), middle, last.state);
    // A steady drift, as of a pendulum that whirls, would never reach the escape box.
    const bool drifting = dynamics_.budget() == 0 && halfway.time > 0 && distance > 300 &&
                          !isInside(farAround(dynamics_.box(), 10), last.state) &&
                          distance > 1.5 * distanceIn(dynamics_.box(), middle, halfway.state) &&
                          driftsOn(dynamics_, halfway.state, last.state, stepper_.time() - halfway.time);
    if (outcome == Outcome::Escaped || outcome == Outcome::BlewUp || drifting) {
        return {FateKind::Unbounded, last.state};
    }
    if (!dynamics_.exhausted()) {
        if (auto fate = restOf({0, last.state}, last)) {
            return std::move(*fate);
        }
    }
    return {FateKind::Undetermined, last.state};
}

}  // namespace phasescope
