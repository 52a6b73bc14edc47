#include "core/integrate/flow.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/integrate/model_traits.h"

namespace phasescope {
namespace {

/// The equations see no population smaller than this, so that x/x and ln x keep a value.
constexpr double kSmallestPopulation = 1e-200;

}  // namespace

Flow::Flow(const Model& model, std::span<const double> parameters, const StepOptions& options)
    : Flow(OdeSystem{model.dimension()}, {.scales = scalesFor(model, options)}) {
    model_ = &model;
    rates_.emplace(model.reducedRateTape, parameters);
    setParameters(parameters);
}

Flow::Flow(OdeSystem system, const StepOptions& options)
    : system_(std::move(system)),
      scales_(options.scales),
      kinds_(system_.dimension),
      anchors_(dimension()),
      state_(dimension()),
      first_(dimension()),
      second_(dimension()) {
    scales_.resize(dimension(), 1);
}

void Flow::setParameters(std::span<const double> parameters) {
    if (model_) {
        parameters_.assign(parameters.begin(), parameters.end());
        rates_->setParameters(parameters);
        if (jacobian_) {
            jacobian_->setParameters(parameters);
        }
        inEffect_ = populationsInEffect(*model_, parameters, scales_);
    }
}

void Flow::chooseCoordinates(std::span<const double> state, double direction, std::span<double> point) {
    direction_ = direction;
    std::ranges::copy(state, point.begin());
    for (std::size_t i = 0; model_ && i < dimension(); ++i) {
        const Variable& variable = model_->variables[i];
        Coordinate kind = variable.heldAtZero ? Coordinate::Held : Coordinate::Plain;
        kind = inEffect_[i] ? Coordinate::Divided : kind;
        kind = variable.population ? Coordinate::PerHead : kind;
        kinds_[i] = kind != Coordinate::Plain && state[i] == 0 ? Coordinate::Zero : kind;
        anchors_[i] = std::copysign(std::max(std::abs(state[i]), 1e-100), state[i]);
        if (isLogarithmic(i)) {
            point[i] = std::log(state[i] / anchors_[i]);
        }
    }
}

inline double Flow::valueOf(std::size_t i, double coordinate) const {
    if (isLogarithmic(i)) {
        return anchors_[i] * std::exp(coordinate);
    }
    const bool isZero =
        kinds_[i] == Coordinate::Zero || (kinds_[i] == Coordinate::Held && clearance(i, coordinate) <= 0);
    return isZero ? 0 : coordinate;
}

void Flow::toState(std::span<const double> point, std::span<double> state) const {
    for (std::size_t i = 0; i < dimension(); ++i) {
        state[i] = valueOf(i, point[i]);
    }
}

inline void Flow::loadState(std::span<const double> point) {
    for (std::size_t i = 0; i < dimension(); ++i) {
        state_[i] = valueOf(i, point[i]);
        if (std::abs(state_[i]) < kSmallestPopulation && isLogarithmic(i)) {
            state_[i] = std::copysign(kSmallestPopulation, anchors_[i]);
        }
    }
}

inline void Flow::reduce(std::span<double> rates) const {
    for (std::size_t i = 0; i < dimension(); ++i) {
        if (kinds_[i] == Coordinate::Divided) {
            rates[i] /= state_[i];
        }
        rates[i] = kinds_[i] == Coordinate::Zero ? 0 : direction_ * rates[i];
    }
}

void Flow::rates(double clock, std::span<const double> point, std::span<double> result) {
    const double time = direction_ * clock;
    if (!model_) {
        system_.rates(time, point, result);
        reduce(result);
        return;
    }
    loadState(point);
    rates_->evaluate(time, state_, result);
    reduce(result);
    if (std::ranges::any_of(result, [](double rate) { return std::isnan(rate); })) {
        std::ranges::copy(evaluateLeniently(model_->reducedRateTape, parameters_, state_, time),
                          result.begin());
        reduce(result);
    }
}

void Flow::modelJacobian(double clock, std::span<const double> point, std::span<double> result) {
    if (!jacobian_) {
        jacobian_.emplace(model_->reducedJacobianTape, parameters_);
    }
    rates(clock, point, first_);
    jacobian_->evaluate(direction_ * clock, state_, result);
    const std::size_t n = dimension();
    for (std::size_t i = 0; i < n; ++i) {
        const bool divided = kinds_[i] == Coordinate::Divided;
        for (std::size_t j = 0; j < n; ++j) {
            double& entry = result[i * n + j];
            entry *= direction_ * (isLogarithmic(j) ? state_[j] : 1) / (divided ? state_[i] : 1);
            entry = kinds_[i] == Coordinate::Zero || kinds_[j] == Coordinate::Zero ? 0 : entry;
        }
        result[i * n + i] -= divided ? first_[i] : 0;
    }
}

void Flow::differenceJacobian(double clock, std::span<const double> point, std::span<double> result) {
    const std::size_t n = dimension();
    rates(clock, point, first_);
    std::ranges::copy(point, state_.begin());
    for (std::size_t j = 0; j < n; ++j) {
        const double shift = 1e-8 * (std::abs(point[j]) + kErrorFloor * scales_[j]);
        state_[j] += shift;
        rates(clock, state_, second_);
        state_[j] = point[j];
        for (std::size_t i = 0; i < n; ++i) {
            result[i * n + j] = (second_[i] - first_[i]) / shift;
        }
    }
}

void Flow::jacobian(double clock, std::span<const double> point, std::span<double> result) {
    if (model_) {
        modelJacobian(clock, point, result);
    } else if (system_.jacobian) {
        system_.jacobian(direction_ * clock, point, result);
        std::ranges::for_each(result, [&](double& entry) { entry *= direction_; });
    } else {
        differenceJacobian(clock, point, result);
    }
    std::ranges::replace_if(result, [](double entry) { return !std::isfinite(entry); }, 0.0);
}

/// The power method. It takes the mean growth over an even number of rounds, which suits a complex pair too.
double Flow::fastestRate(double clock, std::span<const double> point) {
    const std::size_t n = dimension();
    matrix_.resize(n * n);
    jacobian(clock, point, matrix_);
    for (std::size_t i = 0; i < n; ++i) {
        first_[i] = 1 / std::sqrt(static_cast<double>(i + 2));
    }
    constexpr int kRounds = 6;
    double logGrowth = 0;
    for (int round = -kRounds; round < kRounds; ++round) {
        double size = 0;
        for (std::size_t i = 0; i < n; ++i) {
            second_[i] = std::inner_product(first_.begin(), first_.end(), &matrix_[i * n], 0.0);
            size = std::max(size, std::abs(second_[i]));
        }
        if (size == 0) {
            return 0;
        }
        std::ranges::transform(second_, first_.begin(), [&](double entry) { return entry / size; });
        logGrowth += round >= 0 ? std::log(size) : 0;
    }
    return std::exp(logGrowth / kRounds);
}

}  // namespace phasescope
