#include "core/integrate/ensemble.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "core/expression/evaluator.h"
#include "core/integrate/model_traits.h"

namespace phasescope {
namespace {

/// Dormand and Prince's pair of orders 5 and 4. The last stage is the new state.
constexpr std::size_t kStages = 7;
using StageWeights = std::array<double, kStages>;
constexpr StageWeights kStageTimes{0, 1. / 5, 3. / 10, 4. / 5, 8. / 9, 1, 1};
constexpr std::array<StageWeights, kStages> kStageWeights{{
    {},
    {1. / 5},
    {3. / 40, 9. / 40},
    {44. / 45, -56. / 15, 32. / 9},
    {19372. / 6561, -25360. / 2187, 64448. / 6561, -212. / 729},
    {9017. / 3168, -355. / 33, 46732. / 5247, 49. / 176, -5103. / 18656},
    {35. / 384, 0, 500. / 1113, 125. / 192, -2187. / 6784, 11. / 84},
}};
constexpr StageWeights kErrorWeights{71. / 57600,      0,         -71. / 16695, 71. / 1920,
                                     -17253. / 339200, 22. / 525, -1. / 40};

/// Each lane carries one orbit, and takes the next as soon as it is done.
class LaneStepper {
public:
    LaneStepper(const Model& model, std::span<const double> parameters, std::span<double> states,
                std::span<Outcome> outcomes, const EnsembleOptions& options)
        : model_(model),
          parameters_(parameters),
          states_(states),
          outcomes_(outcomes),
          options_(options),
          evaluator_(model.rateTape, parameters),
          duration_(std::abs(options.endTime - options.startTime)),
          longest_(longestStep(model, duration_)),
          floors_(scalesFor(model, options)),
          keepsSign_(populationsInEffect(model, parameters, floors_)),
          state_(model.dimension()),
          trial_(model.dimension()) {
        rates_.fill(state_);
        for (std::size_t i = 0; i < model.dimension(); ++i) {
            const bool population = keepsSign_[i] || model.variables[i].population;
            floors_[i] = population ? 1e-290 : kErrorFloor * floors_[i];
            keepsSign_[i] = population || model.variables[i].heldAtZero;
        }
    }

    void run() {
        std::ranges::fill(outcomes_, duration_ > 0 ? Outcome::Cancelled : Outcome::Completed);
        while (duration_ > 0 && !options_.stop.stop_requested() && refill()) {
            attempt();
            for (std::size_t lane = 0; lane < Lanes::kCount; ++lane) {
                if (orbits_[lane]) {
                    judge(lane);
                }
            }
        }
    }

private:
    /// False when every orbit is done.
    bool refill() {
        for (std::size_t lane = 0; lane < Lanes::kCount && next_ < outcomes_.size(); ++lane) {
            if (!orbits_[lane]) {
                orbits_[lane] = next_++;
                for (std::size_t i = 0; i < state_.size(); ++i) {
                    state_[i][lane] = stateOf(lane)[i];
                }
                time_[lane] = options_.startTime;
                step_[lane] =
                    std::copysign(std::min(duration_, longest_), options_.endTime - options_.startTime);
                attempts_[lane] = 0;
            }
        }
        return std::ranges::any_of(orbits_, [](const auto& orbit) { return orbit.has_value(); });
    }

    std::span<double> stateOf(std::size_t lane) {
        return states_.subspan(*orbits_[lane] * state_.size(), state_.size());
    }

    /// The stages are unrolled at compile time, so that each sum stays in a register.
    template <std::size_t... Stage>
    Lanes increment(std::size_t variable, const StageWeights& weights, std::index_sequence<Stage...>) const {
        const std::array rates{rates_[Stage][variable].values.data()...};
        Lanes sum;
        for (std::size_t lane = 0; lane < Lanes::kCount; ++lane) {
            sum[lane] = step_[lane] * (... + (weights[Stage] * rates[Stage][lane]));
        }
        return sum;
    }

    template <std::size_t Stage>
    void evaluateStagesFrom() {
        for (std::size_t i = 0; i < state_.size(); ++i) {
            Lanes value = increment(i, kStageWeights[Stage], std::make_index_sequence<Stage>());
            std::ranges::transform(value.values, state_[i].values, value.values.begin(), std::plus());
            trial_[i] = value;
        }
        Lanes time;
        for (std::size_t lane = 0; lane < Lanes::kCount; ++lane) {
            time[lane] = time_[lane] + kStageTimes[Stage] * step_[lane];
        }
        evaluator_.evaluate(time, trial_, rates_[Stage]);
        if constexpr (Stage + 1 < kStages) {
            evaluateStagesFrom<Stage + 1>();
        }
    }

    PHASESCOPE_VECTORISED void attempt() {
        evaluator_.evaluate(time_, state_, rates_[0]);
        evaluateStagesFrom<1>();
        Lanes total;
        for (std::size_t i = 0; i < state_.size(); ++i) {
            const Lanes error = increment(i, kErrorWeights, std::make_index_sequence<kStages>());
            for (std::size_t lane = 0; lane < Lanes::kCount; ++lane) {
                total[lane] +=
                    std::abs(error[lane]) / (options_.tolerance * (std::abs(state_[i][lane]) + floors_[i]));
            }
        }
        error_ = total;
        for (std::size_t lane = 0; lane < Lanes::kCount; ++lane) {
            // Square roots are quicker than the usual power 1/5, and 3/16 is as good.
            const double eighthRoot = std::sqrt(std::sqrt(std::sqrt(total[lane])));
            growth_[lane] = 0.85 / (eighthRoot * std::sqrt(eighthRoot));
        }
    }

    bool trialMeetsZero(std::size_t lane) const {
        for (std::size_t i = 0; i < state_.size(); ++i) {
            const double from = state_[i][lane];
            const double to = trial_[i][lane];
            if (keepsSign_[i] && ((from > 0) != (to > 0) || (from < 0) != (to < 0))) {
                return true;
            }
        }
        return false;
    }

    void judge(std::size_t lane) {
        constexpr std::size_t kMostAttempts = 600;
        const bool accurate = error_[lane] <= 1;
        if (++attempts_[lane] > std::min(kMostAttempts, options_.maxSteps) ||
            std::abs(step_[lane]) < 1e-10 * std::abs(options_.endTime - time_[lane]) ||
            (accurate && trialMeetsZero(lane))) {
            finishAlone(lane);
            return;
        }
        if (accurate) {
            const std::span<double> state = stateOf(lane);
            for (std::size_t i = 0; i < state.size(); ++i) {
                state[i] = state_[i][lane] = trial_[i][lane];
            }
            const bool arrived = step_[lane] == options_.endTime - time_[lane];
            if (arrived || hasEscaped(options_, state)) {
                release(lane, arrived ? Outcome::Completed : Outcome::Escaped);
                return;
            }
            time_[lane] += step_[lane];
        }
        const double factor = growth_[lane];
        const double length =
            std::min(std::abs(step_[lane]) * (factor > 0.1 ? std::min(factor, 5.0) : 0.1), longest_);
        const double remaining = options_.endTime - time_[lane];
        step_[lane] = 1.01 * length >= std::abs(remaining) ? remaining : std::copysign(length, remaining);
    }

    void finishAlone(std::size_t lane) {
        if (!single_) {
            single_.emplace(model_, parameters_, static_cast<const StepOptions&>(options_));
        }
        single_->start(time_[lane], stateOf(lane), options_.endTime);
        const Outcome outcome = single_->finish();
        std::ranges::copy(single_->state(), stateOf(lane).begin());
        release(lane, outcome);
    }

    void release(std::size_t lane, Outcome outcome) {
        outcomes_[*orbits_[lane]] = outcome;
        orbits_[lane].reset();
    }

    Lanes time_, step_, error_, growth_;
    const Model& model_;
    std::span<const double> parameters_;
    std::span<double> states_;
    std::span<Outcome> outcomes_;
    const EnsembleOptions& options_;
    Evaluator<Lanes> evaluator_;
    double duration_;
    double longest_;
    std::vector<double> floors_;
    std::vector<bool> keepsSign_;
    std::vector<Lanes> state_, trial_;
    std::array<std::vector<Lanes>, kStages> rates_;
    std::array<std::optional<std::size_t>, Lanes::kCount> orbits_;
    std::array<std::size_t, Lanes::kCount> attempts_{};
    std::size_t next_ = 0;
    std::optional<Stepper> single_;
};

}  // namespace

void advanceEnsemble(const Model& model, std::span<const double> parameters, std::span<double> states,
                     std::span<Outcome> outcomes, const EnsembleOptions& options) {
    LaneStepper(model, parameters, states, outcomes, options).run();
}

}  // namespace phasescope
