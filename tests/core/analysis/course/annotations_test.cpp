#include "core/analysis/course/annotations.h"

#include <numbers>

#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace phasescope {
namespace {

OverlayShape overlayIn(const std::string& overlay, const Box& view, std::size_t horizontal = 0,
                       std::size_t vertical = 1) {
    return traceOverlays(*modelFrom("x' = 1\ny' = 1\nz' = 1\n#: overlay " + overlay), {}, view, horizontal,
                         vertical)
        .at(0);
}

/// By the shoelace formula; a hole goes round the other way.
double regionArea(const OverlayShape& shape) {
    double twice = 0;
    for (const Polyline& outline : shape.region) {
        EXPECT_EQ(outline.front(), outline.back());
        for (std::size_t k = 1; k < outline.size(); ++k) {
            twice += outline[k - 1][0] * outline[k][1] - outline[k][0] * outline[k - 1][1];
        }
    }
    return std::abs(twice) / 2;
}

TEST(Conditions, CompareBothSidesBeyondRoundingError) {
    const ModelPtr model = modelFrom(
        "x' = 1\npar a=0.7, b=0.3\n#: condition a > b\n#: condition a <= b\n#: condition 1 - a - b > 0\n"
        "#: condition a + b = 1\n#: condition sqrt(b - a) > 0");
    EXPECT_THAT(evaluateConditions(*model, model->parameterValues()),
                testing::ElementsAre(ConditionValue{0.7, 0.3, true}, ConditionValue{0.7, 0.3, false},
                                     ConditionValue{0, 0, false}, ConditionValue{1, 1, true},
                                     testing::Field(&ConditionValue::holds, std::nullopt)));
}

TEST(Overlays, RegionsHaveTheirAreas) {
    const Box view{{-2, 2}, {-2, 2}, {0, 1}};
    EXPECT_NEAR(regionArea(overlayIn("x + y <= 1", view)), 16 - 4.5, 1e-9);
    EXPECT_NEAR(regionArea(overlayIn("x^2 + y^2 > 1", view)), 16 - std::numbers::pi, 0.01);
    EXPECT_NEAR(regionArea(overlayIn("x + y < 10", view)), 16, 1e-9);
    EXPECT_NEAR(regionArea(overlayIn("ln(x) < 0", view)), 4, 0.2);
    EXPECT_EQ(overlayIn("x + y > 10", view), OverlayShape{});
    EXPECT_EQ(overlayIn("x + z < 1", view), OverlayShape{});
}

TEST(Overlays, CurvesFollowThePlottedPair) {
    const OverlayShape shape = overlayIn("x = z^2", {{0, 4}, {0, 1}, {0, 2}}, 2, 0);
    ASSERT_EQ(shape.curves.size(), 1U);
    for (const auto& [z, x] : shape.curves[0]) {
        EXPECT_NEAR(x, z * z, 1e-9);
    }
    EXPECT_TRUE(shape.region.empty());
}

TEST(Overlays, OneVariableGivesLevels) {
    const OverlayShape shape = overlayIn("(z - 1)*(z - 3)/(z - 3.5) > 0", {{0, 1}, {0, 1}, {0, 4}});
    EXPECT_EQ(shape.variable, 2U);
    EXPECT_THAT(shape.levels, testing::ElementsAre(1, 3));
    EXPECT_THAT(shape.stretches, testing::ElementsAre(Range{1, 3}, Range{3.5, 4}));
}

}  // namespace
}  // namespace phasescope
