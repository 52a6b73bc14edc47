#pragma once

#include <span>
#include <vector>

#include "core/expression/evaluator.h"
#include "core/integrate/orbit.h"

namespace phasescope {

/// Euler's, Heun's and the classical Runge–Kutta method, exactly as taught: their faults are meant to show.
/// It is driven like a Stepper. The model, the parameters and the options must outlive it.
class FixedStepper {
public:
    FixedStepper(const Model& model, std::span<const double> parameters, std::span<const double> start,
                 const OrbitOptions& options);

    bool step();
    Outcome outcome() const { return outcome_; }
    double time() const { return time_; }
    std::span<const double> state() const { return state_; }
    /// Within the last step: on Euler's straight line, or on Hermite's cubic for the others.
    void stateAt(double time, std::span<double> result) const;

private:
    void evaluateRates(double time, std::span<double> point, std::span<double> rates);
    void evaluateStage(double length, std::span<const double> along, std::span<double> rates);
    void advance(double length);
    bool hasReachedZero(std::size_t i, double value) const { return value == 0 || value * start_[i] < 0; }

    const Model& model_;
    std::span<const double> parameters_;
    const OrbitOptions& options_;
    Evaluator<double> evaluator_;
    std::vector<bool> inEffect_;
    Outcome outcome_ = Outcome::Running;
    std::size_t count_ = 0;
    double time_;
    double previousTime_;
    std::vector<double> start_, state_, rates_, previous_, previousRates_, next_, second_, third_, fourth_;
};

}  // namespace phasescope
