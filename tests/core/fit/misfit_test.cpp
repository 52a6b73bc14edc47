#include "core/fit/misfit.h"

#include <cmath>

#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace phasescope {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;

TEST(Misfit, StartsAtTheEarliestObservation) {
    const ModelPtr model = modelFrom("x' = 2*t");
    const Misfit misfit = findMisfit(*model, {}, State{1}, {{3, 0, 2}, {4, 0, 8}, {4, 0, 10}}, Loss::Linear);
    EXPECT_THAT(misfit.fitted, ElementsAre(1, DoubleNear(8, 1e-7), DoubleNear(8, 1e-7)));
    EXPECT_THAT(misfit.residuals, ElementsAre(1, DoubleNear(0, 1e-7), DoubleNear(2, 1e-7)));
    EXPECT_NEAR(misfit.rss, 5, 1e-6);
}

TEST(Misfit, IsInfiniteWithoutEveryResidual) {
    const ModelPtr model = modelFrom("x' = x^2");
    const Misfit blown = findMisfit(*model, {}, State{1}, {{0, 0, 1}, {0.5, 0, 4}, {2, 0, 1}}, Loss::Log);
    EXPECT_THAT(blown.residuals, ElementsAre(0, DoubleNear(std::log(2), 1e-6)));
    EXPECT_TRUE(std::isinf(blown.rss));
    EXPECT_TRUE(std::isinf(findMisfit(*model, {}, State{1}, {{0, 0, 0}}, Loss::Log).rss));
    EXPECT_EQ(findMisfit(*model, {}, State{1}, {}, Loss::Log), Misfit());
}

}  // namespace
}  // namespace phasescope
