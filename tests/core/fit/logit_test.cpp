#include "core/fit/logit.h"

#include <cmath>

#include <gmock/gmock.h>

#include "tests/core/fit/census.h"
#include "tests/support/models.h"

namespace phasescope {
namespace {

LogitRegression logitWith(double capacity, const Observations& data) {
    const ModelPtr model = modelFrom("N' = r*N*(1 - N/K)\npar r=1, K=1");
    return regressLogit(*model, parametersOf(*model, {{"K", capacity}}), data);
}

TEST(Logit, KnowsTheEquationByWhatItComputes) {
    for (const std::string rate : {"K*p*(1 - p/r)", "K*p - K*p^2/r", "p*(r - p)*K/r"}) {
        EXPECT_EQ(findLogisticForm(*modelFrom("par unused=1, r=2, K=3\np' = " + rate)), (LogisticForm{2, 1}))
            << rate;
    }
    for (const std::string rate :
         {"r*p", "r*p*(K - p)", "r*p*ln(K/p)", "r*p*(1 - p/K) - h", "r*p*(1 - p/K)*cos(t)",
          "max(0, r*p*(1 - p/K))", "r*p*(1 - p/K)\nq' = 0"}) {
        EXPECT_FALSE(findLogisticForm(*modelFrom("par h=0, r=2, K=3\np' = " + rate))) << rate;
    }
}

TEST(Logit, IsExactOnALogisticCurve) {
    Observations data;
    for (const double time : {10, 11, 14, 20}) {
        data.push_back({time, 0, 100 / (1 + 19 * std::exp(-0.4 * (time - 10)))});
    }
    const LogitRegression line = logitWith(100, data);
    EXPECT_NEAR(line.slope, 0.4, 1e-12);
    EXPECT_NEAR(line.intercept, -std::log(19) - 4, 1e-11);
    EXPECT_NEAR(line.initial, 5, 1e-11);
    EXPECT_NEAR(line.rSquared, 1, 1e-12);
}

TEST(Logit, GivesTheClassroomRate) {
    const LogitRegression line = logitWith(7500, krugerCensus());
    EXPECT_NEAR(line.slope, 0.13245299326458937, 1e-12);
    // For any regression, t² = (n − 2) R² / (1 − R²).
    EXPECT_NEAR(std::pow(line.slope / line.slopeError.value(), 2), 9 * line.rSquared / (1 - line.rSquared),
                1e-8);
}

TEST(Logit, NamesTheObservationInItsWay) {
    const LogitRegression low = logitWith(7000, krugerCensus());
    EXPECT_EQ(low.outcome, LogitOutcome::NotBelowCapacity);
    EXPECT_EQ(low.culprit, (Observation{1980, 0, 7400}));
    EXPECT_EQ(logitWith(9, {{0, 0, 0}, {1, 0, 2}}).outcome, LogitOutcome::NotPositive);
    EXPECT_EQ(logitWith(9, {{1, 0, 1}, {1, 0, 2}}).outcome, LogitOutcome::TooFewTimes);
}

}  // namespace
}  // namespace phasescope
