#include "core/analysis/contours.h"

#include <cmath>

#include "core/analysis/roots/continuum.h"
#include "tests/core/analysis/system.h"

namespace phasescope {
namespace {

double distanceToLines(const Box& box, const PlanePoint& point, const std::vector<Polyline>& lines) {
    std::vector<Path> paths;
    for (const Polyline& line : lines) {
        paths.emplace_back();
        for (const PlanePoint& vertex : line) {
            paths.back().push_back({vertex[0], vertex[1]});
        }
    }
    return distanceToCurves(box, point, paths);
}

void expectNullcline(const std::string& rate, const Box& box, const Polyline& through,
                     const Polyline& avoids) {
    SCOPED_TRACE(rate);
    const System system("x'=" + rate + "\ny'=1", box);
    const auto lines = findNullclines(system.model, system.parameters, system.box).at(0);
    for (const PlanePoint& point : through) {
        EXPECT_LT(distanceToLines(system.box, point, lines), 1e-3) << point[0] << ", " << point[1];
    }
    for (const PlanePoint& point : avoids) {
        EXPECT_GT(distanceToLines(system.box, point, lines), 1e-2) << point[0] << ", " << point[1];
    }
}

TEST(Nullclines, RunAlongAxesAndEdges) {
    expectNullcline("x*(1-x/3)-x*y/(1+x)", {{0, 9}, {0, 6}}, {{0, 0}, {0, 6}, {1, 4.0 / 3}, {3, 0}},
                    {{5, 0}});
    expectNullcline("exp(x)-1", {{-1, 0}}, {{0, -1}, {0, -0.3}}, {{-0.5, 0}});
    expectNullcline("x*ln(2/x)-x*y", {{0, 3}}, {{0, 1}, {2, 0}}, {{1, 0}});
}

TEST(Nullclines, ReachTheEndOfTheDomain) {
    expectNullcline("x*(1-x/4)-sqrt(x)*y", {{-1, 5}, {-1, 2}}, {{0, 1}, {0.01, 0.09975}, {1, 0.75}},
                    {{-0.5, 0}});
    expectNullcline("sqrt(1-x^2-y^2)-0.01", {{-2, 2}}, {{0.6, 0.8}, {-1, 0}}, {{0, 0}});
}

TEST(Nullclines, IncludeDoubleZerosAndClosePairs) {
    expectNullcline("(y-x)^2", {{-2, 2}}, {{0.37, 0.37}}, {{1, 0}});
    expectNullcline("x^2-2*x*y+y^2", {{-2, 2}}, {{0.37, 0.37}, {-1.1, -1.1}}, {{1, 0}});
    expectNullcline("1-cos(x^2+y^2-1)", {{-1.5, 1.5}}, {{0.6, 0.8}, {0.8, -0.6}, {-1, 0}}, {{0, 0}});
    expectNullcline("y^2-1e-6", {{-2, 2}}, {{1, 0}}, {{0, 1}});
    expectNullcline("y^2+1e-6", {{-2, 2}}, {}, {{1, 0}});
}

TEST(Nullclines, CrossAndTurnCorners) {
    expectNullcline("x^2-y^2", {{-2, 2.1}}, {{0, 0}, {0.02, -0.02}, {1, 1}}, {{1, 0}});
    expectNullcline("sin(x)+sin(y)", {{0, 12}, {-6, 6}},
                    {{4.712389, 1.570796}, {1.570796, 4.712389}, {7.853982, -1.570796}}, {});
    expectNullcline("abs(x)+abs(y)-1", {{-2, 2}}, {{1, 0}, {0, -1}}, {{0, 0}});
}

TEST(Nullclines, AvoidPolesAndJumps) {
    expectNullcline("y*(x/(x+0.3)-0.5)", {{-1, 1.5}, {-1, 1}}, {{0.3, 0.7}, {1, 0}}, {{-0.3, 0.5}});
    expectNullcline("tan(x)-y", {{-4, 4}}, {{0, 0}}, {{1.570796, 0}});
    expectNullcline("heav(x)-0.5+y", {{-2, 2}}, {{-1, 0.5}, {1, -0.5}}, {{0, 0}});
    expectNullcline("sin(x)/x-y", {{-4, 4}}, {{0.1, 0.998334}}, {{0, -2}});
    expectNullcline("(x+1)*ln(x)", {{-2, 2}}, {{1, 0}}, {{-1, 0}});
}

TEST(LevelSets, AreClosedAndSmooth) {
    const System system("x'=x^2+y^2\ny'=0", {{-2, 2}});
    const ScalarField field = rateField(system.model, system.parameters, 0);
    const std::vector<double> levels = spreadLevels(field, system.box, 6);
    ASSERT_EQ(levels.size(), 6);
    for (const LevelSet& set : levelSets(field, system.box, std::span(levels).first(4))) {
        ASSERT_EQ(set.lines.size(), 1);
        EXPECT_EQ(set.lines[0].front(), set.lines[0].back());
        for (int k = 0; k < 50; ++k) {
            const double radius = std::sqrt(set.level);
            EXPECT_LT(distanceToLines(system.box, {radius * std::cos(k), radius * std::sin(k)}, set.lines),
                      3e-4);
        }
    }
}

}  // namespace
}  // namespace phasescope
