#include "core/fit/search/explore.h"

#include <algorithm>

#include "core/fit/search/starts.h"

namespace phasescope::search {
namespace {

constexpr std::size_t kRandomStarts = 24;
constexpr std::size_t kDrawsForEachStart = 12;
constexpr std::size_t kSlopeStarts = 8;
constexpr double kExplorationSteps = 8e6;
/// A sum below this is as good as zero at the exploration's tolerance.
constexpr double kExactSum = 1e-10;

/// The observations at a few hundred of the times, spread evenly from the first to the last.
Observations thinned(const Observations& observations) {
    constexpr std::size_t kKept = 600;
    const std::size_t stride = 1 + observations.size() / kKept;
    Observations kept;
    std::size_t timeCount = 0;
    for (std::size_t i = 0; i < observations.size(); ++i) {
        timeCount += i > 0 && observations[i].time > observations[i - 1].time ? 1U : 0U;
        if (timeCount % stride == 0 || observations[i].time == observations.back().time) {
            kept.push_back(observations[i]);
        }
    }
    // Many repeats at a few times would leave too few times.
    return timeCount < 50 * stride ? observations : kept;
}

StepOptions roughly(const Model& model, const FitControl& control) {
    StepOptions options;
    options.tolerance = 1e-7;
    options.maxSteps = std::max<std::size_t>(2000, affordableSteps(model, 20'000));
    options.stop = control.stop;
    return options;
}

class Exploration {
public:
    Exploration(const Model& model, const Space& space, const Observations& observations, Loss loss,
                const FitControl& control)
        : space_(space),
          control_(control),
          observations_(thinned(observations)),
          comparison_(model, observations_, loss, roughly(model, control)),
          starts_(model, space, observations_),
          whole_(space.squares(comparison_, observations_.size())),
          budget_(affordableSteps(model, kExplorationSteps)) {}

    Minimum run() {
        descend(space_.guess);
        descend(starts_.fromData());
        if (const std::optional<Point> matched = matchSlopes()) {
            descend(*matched);
            descend(widen(*matched));
        }
        descend(widen(starts_.fromData()));
        for (std::size_t i = 0; i < kRandomStarts && !isOver() && best_.sum > kExactSum; ++i) {
            if (control_.progress) {
                control_.progress(
                    std::max(static_cast<double>(i) / kRandomStarts,
                             static_cast<double>(comparison_.work()) / static_cast<double>(budget_)));
            }
            const bool wide = i % 3 == 2;
            descend(i % 2 == 0 ? widen(bestDraw(wide, firstWindow())) : bestDraw(wide, observations_.size()));
        }
        return best_;
    }

private:
    bool isOver() const { return control_.stop.stop_requested() || comparison_.work() > budget_; }

    /// No one descent may use up the work of all.
    Descent descent(int iterations, double tether) const {
        const std::size_t limit = comparison_.work() + budget_ / 16;
        return {iterations, 1e-4, tether, [this, limit] { return isOver() || comparison_.work() > limit; }};
    }

    void descend(const Point& start) {
        const Minimum minimum = minimise(whole_, start, descent(60, 0));
        if (minimum.sum + kExactSum < best_.sum * (1 - 1e-4)) {
            best_ = minimum;
        }
    }

    std::size_t firstWindow() const {
        return std::min(observations_.size(), std::max(2 * space_.axes.size(), observations_.size() / 16));
    }

    /// Fits ever longer beginnings of the data, so that an oscillation never slips by a whole period.
    Point widen(Point point) {
        for (std::size_t count = firstWindow(); count < observations_.size(); count += 1 + count / 2) {
            point = minimise(space_.squares(comparison_, count), point, descent(8, 0.02)).point;
        }
        return point;
    }

    Point bestDraw(bool wide, std::size_t count) {
        Point best = starts_.fromData();
        double lowest = INFINITY;
        for (std::size_t i = 0; i < kDrawsForEachStart && !isOver(); ++i) {
            const Point point = starts_.draw(wide);
            const Values values = space_.valuesAt(point);
            if (const double rss = comparison_.compare(values.parameters, values.initial, count).rss;
                rss < lowest) {
                lowest = rss;
                best = point;
            }
        }
        return best;
    }

    std::optional<Point> matchSlopes() {
        const Squares slopes = starts_.slopes();
        Minimum best;
        for (std::size_t i = 0; i < kSlopeStarts && slopes.count > 0; ++i) {
            const Minimum minimum =
                minimise(slopes, i == 0 ? starts_.fromData() : starts_.draw(i % 2 == 0), descent(60, 1e-3));
            best = minimum.sum < 0.99 * best.sum ? minimum : best;
        }
        return std::isfinite(best.sum) ? std::optional(best.point) : std::nullopt;
    }

    const Space& space_;
    const FitControl& control_;
    Observations observations_;
    Comparison comparison_;
    Starts starts_;
    Squares whole_;
    std::size_t budget_;
    Minimum best_;
};

}  // namespace

std::size_t affordableSteps(const Model& model, double steps) {
    const auto size = static_cast<double>(model.rateTape.program().body.size() + 10 * model.dimension());
    return static_cast<std::size_t>(steps / std::max(1.0, size / 60));
}

Minimum explore(const Model& model, const Space& space, const Observations& observations, Loss loss,
                const FitControl& control) {
    return Exploration(model, space, observations, loss, control).run();
}

}  // namespace phasescope::search
