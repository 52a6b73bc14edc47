#include "core/integrate/orbit.h"

#include <algorithm>
#include <cmath>

#include "core/integrate/fixed_stepper.h"
#include "core/integrate/regular_time.h"

namespace phasescope {
namespace {

/// Drives a Stepper or a FixedStepper, and keeps the points that the options ask for.
template <typename Steps>
class Recorder {
public:
    Recorder(Steps& steps, const OrbitOptions& options)
        : steps_(steps),
          options_(options),
          orbit_{steps.state().size()},
          room_((kDeepest + 1) * orbit_.dimension) {}

    Orbit record() && {
        const bool smooth =
            options_.method == Method::Auto && options_.sampling.view.size() == orbit_.dimension;
        keep(steps_.time(), steps_.state());
        while (!isFull() && steps_.step()) {
            if (options_.sampling.every > 0) {
                keepRegularPoints();
                continue;
            }
            if (smooth) {
                keepBends(steps_.time(), steps_.state(), 0);
            }
            keep(steps_.time(), steps_.state());
        }
        if (orbit_.times.back() != steps_.time() && !isFull()) {
            keep(steps_.time(), steps_.state());
        }
        const bool cutShort = steps_.outcome() == Outcome::Running || orbit_.times.back() != steps_.time();
        orbit_.outcome = cutShort ? Outcome::OutOfBudget : steps_.outcome();
        orbit_.endTime = orbit_.times.back();
        return std::move(orbit_);
    }

private:
    static constexpr std::size_t kDeepest = 24;

    bool isFull() const { return orbit_.size() >= options_.maxPoints; }

    void keep(double time, std::span<const double> state) {
        orbit_.times.push_back(time);
        orbit_.states.insert(orbit_.states.end(), state.begin(), state.end());
    }

    std::span<const double> stateAt(double time, std::size_t depth) {
        const std::span<double> state = std::span(room_).subspan(depth * orbit_.dimension, orbit_.dimension);
        steps_.stateAt(time, state);
        return state;
    }

    void keepRegularPoints() {
        const double direction = options_.endTime < options_.startTime ? -1 : 1;
        while (!isFull() && orbit_.times.back() != options_.endTime) {
            const double time = regularTime(options_, options_.sampling.every, orbit_.size());
            if (direction * (time - steps_.time()) > 0) {
                return;
            }
            keep(time, time == steps_.time() ? steps_.state() : stateAt(time, 0));
        }
    }

    /// How far the middle of a piece strays from its chord, as a fraction of the view. Far out of sight, less
    /// is asked.
    double straying(std::span<const double> from, std::span<const double> middle,
                    std::span<const double> to) const {
        double worst = 0;
        for (std::size_t i = 0; i < from.size(); ++i) {
            const Range& view = options_.sampling.view[i];
            const auto [low, high] = std::minmax({from[i], middle[i], to[i]});
            const double outside = std::max({0.0, low - view.high, view.low - high});
            worst = std::max(worst,
                             std::abs(middle[i] - 0.5 * (from[i] + to[i])) / (view.width() + 20 * outside));
        }
        return worst;
    }

    /// Keeps points strictly between the last one kept and `end`. Halving a piece quarters its straying.
    void keepBends(double endTime, std::span<const double> end, std::size_t depth) {
        const double time = 0.5 * (orbit_.times.back() + endTime);
        if (time == endTime || time == orbit_.times.back() || isFull()) {
            return;
        }
        const std::span<const double> middle = stateAt(time, depth);
        const double excess = straying(orbit_.last(), middle, end) / options_.sampling.deviation;
        const bool again = excess > 3 && depth < kDeepest;
        if (again) {
            keepBends(time, middle, depth + 1);
        }
        if (excess > 1) {
            keep(time, middle);
        }
        if (again) {
            keepBends(endTime, end, depth + 1);
        }
    }

    Steps& steps_;
    const OrbitOptions& options_;
    Orbit orbit_;
    std::vector<double> room_;  ///< one state for each depth of halving
};

}  // namespace

Orbit integrate(const Model& model, std::span<const double> parameters, std::span<const double> start,
                const OrbitOptions& options) {
    if (options.method != Method::Auto) {
        FixedStepper steps(model, parameters, start, options);
        return Recorder(steps, options).record();
    }
    Stepper steps(model, parameters, static_cast<const StepOptions&>(options));
    if (!options.sampling.view.empty()) {
        // One long step could hold an S, whose middle lies on its chord.
        steps.setMaxStep(std::abs(options.endTime - options.startTime) / 32);
    }
    steps.start(options.startTime, start, options.endTime);
    return Recorder(steps, options).record();
}

}  // namespace phasescope
