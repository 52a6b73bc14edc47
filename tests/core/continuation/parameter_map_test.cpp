#include <cmath>

#include "tests/core/continuation/sweeps.h"

namespace phasescope {
namespace {

ParameterMap mapOf(std::string_view text, std::string_view first, const Range& across,
                   std::string_view second, const Range& up, const Box& box, std::size_t resolution = 0) {
    const ModelPtr model = modelFrom(text);
    return findParameterMap(*model, model->parameterValues(), {model->findParameter(first).value(), across},
                            {model->findParameter(second).value(), up}, box, {.resolution = resolution});
}

/// There is one curve of this type, and `residual` vanishes along it.
void expectCurve(const ParameterMap& map, Bifurcation type, double (*residual)(double, double)) {
    int count = 0;
    for (const BifurcationCurve& curve : map.curves) {
        if (curve.type == type) {
            ++count;
            EXPECT_NE(curve.first, BranchEnd::Unfinished);
            EXPECT_NE(curve.last, BranchEnd::Unfinished);
            for (const auto& [a, b] : curve.points) {
                EXPECT_NEAR(residual(a, b), 0, 1e-6) << nameOf(type) << " at " << a << ", " << b;
            }
        }
    }
    EXPECT_EQ(count, 1) << nameOf(type);
}

void expectOnlyPoint(const ParameterMap& map, MapPointType type, const ParameterPair& where) {
    ASSERT_EQ(map.points.size(), 1U);
    EXPECT_EQ(map.points[0].type, type);
    EXPECT_NEAR(map.points[0].parameters[0], where[0], 1e-6);
    EXPECT_NEAR(map.points[0].parameters[1], where[1], 1e-6);
}

TEST(ParameterMap, EnrichmentHasTheRegimesThatItsCurvesBound) {
    const ParameterMap map = mapOf(kEnrichment, "K", {0.5, 8}, "d", {0.2, 0.8}, {{0, 9}, {0, 6}}, 48);
    expectCurve(map, Bifurcation::Transcritical, [](double k, double d) { return k - d / (1 - d); });
    expectCurve(map, Bifurcation::Hopf, [](double k, double d) { return k - (1 + d) / (1 - d); });
    EXPECT_TRUE(map.points.empty());
    const RegimeGrid& grid = map.regimes;
    ASSERT_EQ(grid.cells.size(), 48U * 48U);
    for (std::size_t row = 0; row < grid.rows(); ++row) {
        for (std::size_t column = 0; column < grid.columns(); ++column) {
            const double k = 0.5 * (grid.columnEdges[column] + grid.columnEdges[column + 1]);
            const double d = 0.5 * (grid.rowEdges[row] + grid.rowEdges[row + 1]);
            const double prey = d / (1 - d);
            const RegimeKind living = k < 1 + 2 * prey ? RegimeKind::Steady : RegimeKind::Cycles;
            if (std::min(std::abs(k - prey), std::abs(k - 1 - 2 * prey)) > 2e-3) {
                EXPECT_EQ(grid.at(column, row).kind, k < prey ? RegimeKind::DiesOut : living)
                    << k << ", " << d;
            }
        }
    }
}

TEST(ParameterMap, Cusps) {
    const ParameterMap cubic = mapOf("x'=a+b*x-x^3\npar a=0.3,b=1", "a", {-1, 1}, "b", {-1, 2}, {{-3, 3}});
    expectCurve(cubic, Bifurcation::Fold, [](double a, double b) { return 27 * a * a - 4 * b * b * b; });
    expectOnlyPoint(cubic, MapPointType::Cusp, {0, 0});
    const ParameterMap budworm =
        mapOf("x'=r*x*(1-x/q)-x^2/(1+x^2)\npar r=0.5,q=10", "q", {1, 30}, "r", {0.1, 1}, {{0, 30}});
    expectOnlyPoint(budworm, MapPointType::Cusp, {std::sqrt(27.0), std::sqrt(27.0) / 8});
}

TEST(ParameterMap, AHopfCurveEndsAtBogdanovTakens) {
    const ParameterMap map =
        mapOf(kBogdanovTakens, "b1", {-0.3, 0.3}, "b2", {-1, 0.6}, {{-1.5, 1.5}, {-1.5, 1.5}});
    expectCurve(map, Bifurcation::Fold, [](double b1, double b2) { return 4 * b1 - b2 * b2; });
    expectCurve(map, Bifurcation::Hopf,
                [](double b1, double b2) { return std::abs(b1) + std::max(b2, 0.0); });
    expectOnlyPoint(map, MapPointType::BogdanovTakens, {0, 0});
}

TEST(ParameterMap, BautinPointAndTheBistableWedgeBesideIt) {
    const ParameterMap map = mapOf(kBautin, "mu", {-0.5, 0.5}, "b", {-1, 1}, {{-2, 2}, {-2, 2}}, 10);
    expectOnlyPoint(map, MapPointType::Bautin, {0, 0});
    EXPECT_EQ(map.regimes.at(3, 9).kind, RegimeKind::SeveralAttractors);  // mu = −0.15 > −b²/4
    EXPECT_EQ(map.regimes.at(2, 9).kind, RegimeKind::Steady);
}

TEST(ParameterMap, BranchPointsThatNoPopulationExplains) {
    const ParameterMap reserve =
        mapOf("x'=x*(1-x/100)-0.2*x+0.3*y-e*x\ny'=s*y*(1-y/60)+0.2*x-0.3*y\npar e=0.4,s=0.2", "e", {0, 3},
              "s", {0.05, 0.29}, {{0, 120}, {0, 100}});
    expectCurve(reserve, Bifurcation::Transcritical,
                [](double e, double s) { return (0.8 - e) * (s - 0.3) - 0.06; });
    const ParameterMap lorenz = mapOf(kLorenz, "r", {0, 10}, "s", {1, 20}, {{-25, 25}, {-30, 30}, {-5, 65}});
    expectCurve(lorenz, Bifurcation::Pitchfork, [](double r, double) { return r - 1; });
}

TEST(ParameterMap, AFoldThatEndsOnAPitchforkIsNoCusp) {
    EXPECT_TRUE(
        mapOf("x'=mu*x+b*x^3-x^5\npar mu=1,b=1", "mu", {-1, 1}, "b", {-1, 1}, {{-2, 2}}).points.empty());
}

}  // namespace
}  // namespace phasescope
