#include "core/continuation/periodic/long_period.h"

#include <algorithm>
#include <cmath>

#include "core/analysis/equilibria.h"

namespace phasescope::continuation {
namespace {

constexpr double kSettledDrift = 2e-7;
constexpr double kMeetsSaddle = 2e-3;

double separation(const State& a, const State& b, const State& swings) {
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        largest = std::max(largest, std::abs(a[i] - b[i]) / swings[i]);
    }
    return largest;
}

}  // namespace

void LongPeriodWatch::observe(CycleEquations& equations, const Station& station, const CycleVertex& vertex) {
    const Window& window = equations.chart().window();
    scale_ = window.parameterScale(vertex.parameter);
    if (!samples_.empty() && vertex.period <= samples_.back().period) {
        samples_.clear();
    }
    Sample sample{vertex.parameter, vertex.period, kUnbounded};
    if (!samples_.empty()) {
        // Over a stretch long enough for a change of mesh not to count.
        auto earlier = samples_.rbegin();
        while (earlier + 1 != samples_.rend() && earlier->period > 0.93 * vertex.period) {
            ++earlier;
        }
        sample.drift = std::abs(vertex.parameter - earlier->parameter) /
                       std::log(vertex.period / earlier->period) / scale_;
    }
    samples_.push_back(sample);
    path_.clear();
    if (sample.drift > 1e-3 || vertex.period < 1.3 * samples_.front().period) {
        passages_.clear();
        return;
    }
    swings_.clear();
    for (std::size_t i = 0; i < vertex.min.size(); ++i) {
        swings_.push_back(std::max(vertex.max[i] - vertex.min[i], 1e-9 * window.box()[i].width()));
    }
    for (Index node = 0; node < equations.mesh().nodes(); ++node) {
        path_.push_back(equations.chart().stateAt(station.point.data() + equations.mesh().offsetOf(node)));
    }
    if (sample.drift < 100 * kSettledDrift) {
        findPassages(equations, station);
    } else {
        passages_.clear();
    }
}

double LongPeriodWatch::distanceTo(const State& state) const {
    double nearest = kUnbounded;
    for (const State& point : path_) {
        nearest = std::min(nearest, separation(point, state, swings_));
    }
    return nearest;
}

/// Looks for a saddle wherever the cycle is slowest.
void LongPeriodWatch::findPassages(CycleEquations& equations, const Station& station) {
    const Window& window = equations.chart().window();
    const double parameter = parameterOf(station);
    const std::vector<double> parameters = window.parametersWith({&parameter, 1});
    const std::size_t count = path_.size();
    std::vector<double> speeds;
    speeds.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        speeds.push_back(separation(path_[(i + count - 1) % count], path_[(i + 1) % count], swings_) /
                         equations.mesh().weightOf(static_cast<Index>(i)));
    }
    std::vector<Passage> found;
    const auto seen = [&](const std::vector<Passage>& passages, const State& state) {
        return std::ranges::find_if(passages, [&](const Passage& passage) {
            return separation(passage.saddle, state, swings_) < 1e-2;
        });
    };
    for (std::size_t i = 0; i < count; ++i) {
        if (speeds[i] > 2 || speeds[i] > speeds[(i + 1) % count] ||
            speeds[i] > speeds[(i + count - 1) % count] || seen(found, path_[i]) != found.end()) {
            continue;
        }
        const auto near = equilibriumNear(window.model(), parameters, window.box(), path_[i]);
        if (!near || (near->type != EquilibriumType::Saddle && near->type != EquilibriumType::SaddleFocus) ||
            seen(found, near->state) != found.end()) {
            continue;
        }
        const double distance = distanceTo(near->state);
        const auto before = seen(passages_, near->state);
        if (distance < 0.1) {
            found.push_back(
                {near->state, distance, before == passages_.end() || distance < 0.99 * before->distance});
        }
    }
    std::ranges::sort(found, {}, &Passage::distance);
    passages_ = std::move(found);
}

/// Near a saddle the parameter converges exponentially in the period. A power law, as when a rate goes to 0,
/// takes the period up thirtyfold or more while the drift falls a thousandfold.
bool LongPeriodWatch::hasConverged() const {
    if (samples_.size() < 3 || samples_.back().drift > kSettledDrift ||
        samples_[samples_.size() - 2].drift > 10 * kSettledDrift) {
        return false;
    }
    const Sample& now = samples_.back();
    return std::ranges::any_of(samples_, [&](const Sample& then) {
        return then.period > now.period / 8 && then.drift > 1000 * now.drift;
    });
}

std::vector<State> LongPeriodWatch::loop(bool final) const {
    std::vector<State> saddles;
    if (passages_.empty() || passages_.front().distance > kMeetsSaddle || !hasConverged()) {
        return saddles;
    }
    for (const Passage& passage : passages_) {
        if (passage.distance <= kMeetsSaddle || (passage.nearing && final)) {
            saddles.push_back(passage.saddle);
        } else if (passage.nearing) {
            return {};
        }
    }
    return saddles;
}

std::optional<std::size_t> LongPeriodWatch::foldAhead(std::span<const SteadyBifurcation> points) const {
    for (std::size_t k = 0; k < points.size() && !path_.empty(); ++k) {
        const SpecialPoint& fold = points[k].facts;
        const Sample& now = samples_.back();
        const double gap = (fold.parameter - now.parameter) / scale_;
        // The gap closes as the inverse square of the period, from the side without the two equilibria.
        if (fold.type == Bifurcation::Fold && (gap > 0) == (fold.side == Side::Above) &&
            std::abs(gap) < 2e-5 && std::abs(now.drift / std::abs(gap) - 2.3) < 0.7 &&
            distanceTo(fold.state) < 2e-2) {
            return k;
        }
    }
    return std::nullopt;
}

}  // namespace phasescope::continuation
