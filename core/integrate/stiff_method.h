#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include <gsl/gsl_odeiv2.h>

#include "core/integrate/flow.h"

namespace phasescope {

/// GSL's backward differentiation formulas, of orders 1 to 5. It chooses its own steps.
class StiffMethod {
public:
    /// The error in coordinate i is held under tolerance · (|coordinate| + floors[i]).
    StiffMethod(Flow& flow, double clock, std::span<const double> point, double firstLength, double tolerance,
                std::span<const double> floors);
    StiffMethod(const StiffMethod&) = delete;
    StiffMethod& operator=(const StiffMethod&) = delete;

    /// One step, not past `limit`. False if it fails, and then nothing has moved.
    bool step(double limit);

    double clock() const { return clocks_[0]; }
    std::span<const double> point() const { return points_[0]; }

    /// Within the last step. GSL has no dense output, so this is the polynomial through the last points,
    /// on which such formulas rest. One through the rates would magnify the error of the fast modes.
    void interpolate(double clock, std::span<double> point) const;

private:
    static constexpr std::size_t kHistory = 6;

    gsl_odeiv2_system system_;
    std::unique_ptr<gsl_odeiv2_driver, void (*)(gsl_odeiv2_driver*)> driver_;
    double length_;
    std::vector<double> next_;
    std::size_t known_ = 1;
    std::array<double, kHistory> clocks_{};  ///< the newest first
    std::array<std::vector<double>, kHistory> points_;
};

}  // namespace phasescope
