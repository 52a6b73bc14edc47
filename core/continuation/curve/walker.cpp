#include "core/continuation/curve/walker.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/analysis/algebra/bracket.h"

namespace phasescope::continuation {
namespace {

constexpr double kNewtonTolerance = 1e-8;
constexpr double kSameEvent = 1e-7;

bool changesSign(double a, double b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
}

/// Hermite's cubic between two stations whose tangents have length 1.
Vector cubicBetween(const Station& from, const Station& to, double length, double s) {
    const double r = 1 - s;
    return from.point + s * s * (3 - 2 * s) * (to.point - from.point) +
           length * s * r * (r * from.tangent - s * to.tangent);
}

}  // namespace

std::optional<Station> correctOnto(CurveEquations& equations, Vector guess, const Vector& direction,
                                   const Vector& scales) {
    const Vector row = direction.cwiseQuotient(scales).cwiseQuotient(scales) / lengthIn(scales, direction);
    Station station{.point = std::move(guess)};
    Vector correction;
    double previous = 1;
    for (int iteration = 0; iteration < 10; ++iteration) {
        if (!equations.solve(station.point, row, correction, station.tangent)) {
            return std::nullopt;
        }
        station.point += correction;
        const double size = lengthIn(scales, correction);
        const bool stalled = !(size < (iteration < 2 ? 1.5 : 0.7) * previous);
        if (size < kNewtonTolerance || (stalled && size < 30 * kNewtonTolerance)) {
            station.tangent /= lengthIn(scales, station.tangent);
            station.tests = equations.tests(station.point);
            return station;
        }
        if (stalled) {
            return std::nullopt;
        }
        previous = size;
    }
    return std::nullopt;
}

Walker::Walker(CurveEquations& equations, Station start, const WalkOptions& options)
    : equations_(equations),
      options_(options),
      here_(std::move(start)),
      step_(0.25 * options.maxStep),
      reach_(0.05 * options.maxStep) {}

std::vector<Station> Walker::advance() {
    equations_.anchor(here_);
    const Vector scales = equations_.scales(here_.point);
    here_.tangent /= lengthIn(scales, here_.tangent);

    for (double length = std::min(step_, reach_); length >= options_.minStep;) {
        double turn = 0;
        std::optional<Station> next = stepOf(length, scales, turn);
        if (!next) {
            length *= 0.4;
            step_ = length;
            continue;
        }
        const double growth = std::min(2.0, 0.7 * options_.maxTurn / std::max(turn, 1e-9));
        step_ = std::min(options_.maxStep, std::max(length * growth, growth < 2 ? 0.0 : step_));
        reach_ = reachOfTests(*next, length);
        std::vector<Station> stations = eventsUpTo(*next, scales);
        here_ = *next;
        stations.push_back(std::move(*next));
        return stations;
    }
    std::optional<Station> beyond = options_.corners ? roundCorner(scales) : std::nullopt;
    if (!beyond) {
        return {};
    }
    Station corner = std::exchange(here_, *beyond);
    corner.event = true;
    corner.tests = beyond->tests;
    step_ = reach_ = 0.05 * options_.maxStep;
    return {std::move(corner), std::move(*beyond)};
}

std::optional<Station> Walker::stepOf(double length, const Vector& scales, double& turn) {
    const Vector guess = here_.point + length * here_.tangent;
    std::optional<Station> next = correctOnto(equations_, guess, here_.tangent, scales);
    if (!next) {
        return std::nullopt;
    }
    // A large correction with a small turn is a jump to another curve.
    turn = std::max(lengthIn(scales, next->tangent - here_.tangent),
                    1.5 * lengthIn(scales, next->point - guess) / length);
    return turn <= options_.maxTurn ? next : std::nullopt;
}

/// Takes the tangent that the equations have just past the obstacle, in whichever sense leads on.
std::optional<Station> Walker::roundCorner(const Vector& scales) {
    const Vector row = here_.tangent.cwiseQuotient(scales).cwiseQuotient(scales);
    for (const double hop : {1e-6, 1e-4, 3e-3}) {
        Vector correction;
        Vector tangent;
        // The row is tilted because the two sides may meet at a right angle.
        const Vector tilted = row + 1e-3 * scales.cwiseInverse();
        if (!equations_.solve(here_.point + hop * here_.tangent, tilted, correction, tangent)) {
            continue;
        }
        tangent /= lengthIn(scales, tangent);
        for (const double sense : {1.0, -1.0}) {
            const Vector direction = sense * tangent;
            const Vector guess = here_.point + 2 * hop * direction;
            std::optional<Station> next = correctOnto(equations_, guess, direction, scales);
            if (next && lengthIn(scales, next->tangent - direction) < options_.maxTurn &&
                lengthIn(scales, next->tangent + here_.tangent) > 1e-2 &&
                lengthIn(scales, next->point - guess) < hop) {
                return next;
            }
        }
    }
    return std::nullopt;
}

/// A step goes little further than where a falling test is expected to vanish, so that it cannot pass over
/// two zeros unless they all but touch.
double Walker::reachOfTests(const Station& next, double length) const {
    double reach = options_.maxStep;
    for (std::size_t k = 0; k < next.tests.size(); ++k) {
        const double before = std::abs(here_.tests[k]);
        const double after = std::abs(next.tests[k]);
        if (after > 0 && after < before && !changesSign(here_.tests[k], next.tests[k])) {
            reach = std::min(reach, 1.37 * length * after / (before - after));
        }
    }
    return std::max(reach, 1e-3 * options_.maxStep);
}

std::vector<Station> Walker::eventsUpTo(const Station& next, const Vector& scales) {
    std::vector<Station> events;
    for (std::size_t k = 0; k < next.tests.size(); ++k) {
        if (!changesSign(here_.tests[k], next.tests[k])) {
            continue;
        }
        const double span = std::abs(here_.tests[k]) + std::abs(next.tests[k]);
        const auto shared = std::ranges::find_if(
            events, [&](const Station& other) { return std::abs(other.tests[k]) < 1e-6 * span; });
        if (shared != events.end()) {
            shared->tests[k] = 0;
            shared->crossed.push_back(k);
            continue;
        }
        Station found = locate(next, k, scales);
        const auto same = std::ranges::find_if(events, [&](const Station& other) {
            return lengthIn(scales, other.point - found.point) < kSameEvent;
        });
        if (same == events.end()) {
            events.push_back(std::move(found));
        } else {
            same->tests[k] = 0;
            same->crossed.insert(same->crossed.end(), found.crossed.begin(), found.crossed.end());
        }
    }
    std::ranges::sort(events, {},
                      [&](const Station& event) { return lengthIn(scales, event.point - here_.point); });
    return events;
}

Station Walker::locate(const Station& next, std::size_t test, const Vector& scales) {
    const Vector chord = next.point - here_.point;
    const double length = lengthIn(scales, chord);
    const double span = std::abs(here_.tests[test]) + std::abs(next.tests[test]);
    // From the cubic to the curve, at each place tried: it keeps the guesses on this curve at a branch point.
    std::map<double, Vector> offsets{{0.0, Vector::Zero(chord.size())}, {1.0, Vector::Zero(chord.size())}};
    Station best = next;
    const auto testAt = [&](double at) {
        const auto above = offsets.upper_bound(std::min(at, 1 - kRoundoff));
        const auto below = std::prev(above);
        const double share = (at - below->first) / (above->first - below->first);
        const Vector onCubic = cubicBetween(here_, next, length, at);
        const Vector guess = onCubic + below->second + share * (above->second - below->second);
        std::optional<Station> station = correctOnto(equations_, guess, chord, scales);
        if (!station) {  // the equations are singular at a branch point itself
            best = {.point = guess, .tests = equations_.tests(guess)};
            return 0.0;
        }
        best = std::move(*station);
        offsets[at] = best.point - onCubic;
        return std::abs(best.tests[test]) * length < 1e-14 * span ? 0.0 : best.tests[test];
    };
    narrowBracket({0, here_.tests[test]}, {1, next.tests[test]}, 1e-12 / length, testAt);
    best.crossed.clear();
    if (std::abs(best.tests[test]) < 1e-3 * span) {
        best.crossed.push_back(test);
    }
    best.tests[test] = 0;
    best.tangent = chord / length;
    best.event = true;
    return best;
}

}  // namespace phasescope::continuation
