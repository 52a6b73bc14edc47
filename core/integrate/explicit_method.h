#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/integrate/flow.h"

namespace phasescope {

/// Dormand and Prince's pair of orders 5 and 4, from Boost.Odeint. The caller chooses the steps.
class ExplicitMethod {
public:
    explicit ExplicitMethod(Flow& flow);
    ~ExplicitMethod();

    void restart(double clock, std::span<const double> point);
    /// Tries a step from the last accepted point, and writes the estimate of its error.
    void attempt(double length, std::vector<double>& error);
    void accept();

    /// These describe the end of the last attempt, or the restart.
    std::span<const double> point() const;
    std::span<const double> rates() const;

    /// Length × fastest rate, as the last attempt saw it (Hairer and Wanner II, section IV.2).
    /// The method is stable up to about 3.3.
    double stiffness(std::span<const double> weights) const;

    /// Within the last accepted step, until the next attempt.
    void interpolate(double clock, std::vector<double>& point) const;

private:
    struct Work;
    std::unique_ptr<Work> work_;
};

}  // namespace phasescope
