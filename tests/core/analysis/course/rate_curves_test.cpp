#include "core/analysis/course/rate_curves.h"

#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace phasescope {
namespace {

TEST(RateCurves, HoldTheOtherInputs) {
    const ModelPtr model = modelFrom("x' = 1\ny' = 1\npar a=2");
    const Expression expression = readExpression(*model, "a*x/(y - 1)").expression.value();
    const std::vector<Polyline> againstY =
        graphAgainstVariable(expression, std::vector{2.0}, {3, 5}, 1, {0, 3});
    ASSERT_EQ(againstY.size(), 2U);
    EXPECT_EQ(againstY[1].back(), (PlanePoint{3, 3}));
    EXPECT_EQ(graphAgainstParameter(expression, std::vector{2.0}, {3, 5}, 0, {0, 8}).at(0).back(),
              (PlanePoint{8, 6}));
}

TEST(RateCurves, FollowOnlyStableStretches) {
    const ModelPtr model = modelFrom("x' = x*(1 - x - E)\npar E=0\naux catch=E*x");
    const std::vector<SteadyPoint> branch{
        {0, {1}, true}, {0.5, {0.5}, true}, {1, {0}, true}, {2, {-1}, false}};
    EXPECT_THAT(
        graphAlongBranch(readExpression(*model, "catch").expression.value(), std::vector{0.0}, 0, branch),
        testing::ElementsAre(Polyline{{0, 0}, {0.5, 0.25}, {1, 0}}));
}

}  // namespace
}  // namespace phasescope
