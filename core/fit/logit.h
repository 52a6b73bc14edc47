#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "core/fit/observations.h"
#include "core/model/model.h"

namespace phasescope {

/// Which parameters are r and K in N' = rN(1 − N/K).
struct LogisticForm {
    std::size_t rate = 0;
    std::size_t capacity = 0;

    bool operator==(const LogisticForm&) const = default;
};

/// Judged by what the one equation computes, however it is written and whatever the names.
std::optional<LogisticForm> findLogisticForm(const Model& model);

enum class LogitOutcome {
    Done,
    NotLogistic,
    NotPositive,       ///< see `culprit`
    NotBelowCapacity,  ///< `culprit` is the largest observation
    TooFewTimes,
};

struct LogitPoint {
    double time = 0;
    double logit = 0;  ///< ln(N / (K − N))

    bool operator==(const LogitPoint&) const = default;
};

/// The straight line logit = intercept + slope · t. Its slope estimates r.
struct LogitRegression {
    LogitOutcome outcome = LogitOutcome::NotLogistic;
    LogisticForm form;
    double capacity = 0;
    std::vector<LogitPoint> points;
    double slope = 0;
    double intercept = 0;  ///< at t = 0
    double initial = 0;    ///< the N that the line implies at the time of the first observation
    double rss = 0;        ///< of the logits
    double rSquared = 0;
    std::optional<double> slopeError;  ///< standard errors; none with only two points
    std::optional<double> initialError;
    std::optional<Observation> culprit;

    bool operator==(const LogitRegression&) const = default;
};

/// The classroom method, with K as `parameters` has it.
LogitRegression regressLogit(const Model& model, std::span<const double> parameters,
                             const Observations& observations);

}  // namespace phasescope
