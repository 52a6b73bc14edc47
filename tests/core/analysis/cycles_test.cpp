#include "core/analysis/cycles.h"

#include <cmath>
#include <numbers>

#include "core/analysis/outlook.h"
#include "tests/core/analysis/system.h"

namespace phasescope {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

std::vector<Cycle> cyclesOf(const System& system) {
    const Cycles found = findCycles(system.model, system.parameters, system.box, system.equilibria());
    EXPECT_TRUE(found.searched);
    return found.cycles;
}

void expectOneCycle(const System& system, double period, double tolerance = 1e-5) {
    SCOPED_TRACE(system.model.source);
    const std::vector<Cycle> cycles = cyclesOf(system);
    ASSERT_EQ(cycles.size(), 1);
    EXPECT_TRUE(cycles[0].stable);
    EXPECT_NEAR(cycles[0].period, period, tolerance * period);
}

TEST(Cycles, IntegrationErrorMakesNoneRoundAnEquilibriumThatAttractsVerySlowly) {
    // The energy x⁴/4 + y²/2 falls along every orbit.
    for (const char* text : {"x'=y\ny'=-x^3-y^3", "x'=y\ny'=-x^3-y^5", "x'=y\ny'=-(x-0.3)^3-y^3"}) {
        const System system(text, {{-2, 2}});
        const Equilibria equilibria = system.equilibria();
        const Cycles cycles = findCycles(system.model, system.parameters, system.box, equilibria);
        EXPECT_TRUE(cycles.cycles.empty()) << text;
        const Outlook outlook = findOutlook(system.model, system.parameters, system.box, equilibria, cycles,
                                            {}, {.budget = 400'000});
        EXPECT_TRUE(std::ranges::none_of(outlook.attractors, [](const Attractor& each) {
            return each.cycle.has_value();
        })) << text;
    }
    expectOneCycle({"x'=y\ny'=-x+1e-7*(1-x^2)*y", {{-10, 10}}}, kTurn);
}

TEST(Cycles, NestedOnesHaveTheirExactMeasures) {
    const std::vector<Cycle> cycles = cyclesOf(radial("-0.16+q-q^2"));
    ASSERT_EQ(cycles.size(), 2);
    for (const Cycle& cycle : cycles) {
        const double q = cycle.stable ? 0.8 : 0.2;
        EXPECT_NEAR(cycle.period, kTurn, 1e-7);
        EXPECT_THAT(cycle.max, isNear(State(2, std::sqrt(q)), 1e-7));
        EXPECT_THAT(cycle.mean, testing::Each(0));
        EXPECT_NEAR(std::log(cycle.multipliers.at(1).real()), kTurn * 2 * q * (1 - 2 * q), 1e-5);
        EXPECT_EQ(cycle.points.front(), cycle.points.back());
        EXPECT_GT(cycle.points[0][0] * cycle.points[1][1], cycle.points[0][1] * cycle.points[1][0])
            << "anticlockwise";
        EXPECT_TRUE(std::ranges::is_sorted(cycle.times));
    }
    EXPECT_FALSE(cycles[0].stable);
    EXPECT_TRUE(cycles[1].stable);
}

TEST(Cycles, AboutToMergeAreBothFound) {
    EXPECT_EQ(cyclesOf(radial("-0.24999+q-q^2")).size(), 2);
    EXPECT_EQ(cyclesOf(radial("-0.25001+q-q^2")).size(), 0);
}

TEST(Cycles, OfEnrichmentFromTinyToHuge) {
    expectOneCycle(enrichment(4.00001), kTurn / std::sqrt(0.15));
    expectOneCycle(enrichment(4.02), 16.28062);
    expectOneCycle(enrichment(6), 22.537);
    const std::vector<Cycle> huge = cyclesOf(enrichment(60, {{0, 70}}));
    ASSERT_EQ(huge.size(), 1);
    EXPECT_GT(huge[0].min[0], 0);
    EXPECT_LT(huge[0].min[0], 1e-12);
}

TEST(Cycles, AreFoundWhateverTheView) {
    expectOneCycle(enrichment(6, {{0, 1e4}}), 22.537);
    expectOneCycle(enrichment(6, {{4, 5.5}, {0, 2}}), 22.537);
    EXPECT_TRUE(cyclesOf(enrichment(6, {{7, 9}})).empty());
}

TEST(Cycles, OfRelaxationAndOfSlowPassage) {
    expectOneCycle({"x'=y\ny'=10*(1-x^2)*y-x", {{-3, 3}, {-16, 16}}}, 19.07836957);
    expectOneCycle({"x'=1000*(y-x^3/3+x)\ny'=-x/1000", {{-3, 3}}}, 1614.401);
    expectOneCycle({"x'=x*(1-x^2-y^2)-y*(1.001-y)\ny'=y*(1-x^2-y^2)+x*(1.001-y)", {{-2, 2}}},
                   kTurn / std::sqrt(1.001 * 1.001 - 1));
}

TEST(Cycles, OfARelayCountTheJumpInTheirMultiplier) {
    const std::vector<Cycle> cycles = cyclesOf({"x'=y\ny'=-x-0.2*y+0.5*sign(y)", {{-5, 5}}});
    ASSERT_EQ(cycles.size(), 1);
    EXPECT_NEAR(cycles[0].multipliers.at(1).real(), std::exp(-0.1 * kTurn / std::sqrt(0.99)), 1e-3);
}

TEST(Cycles, NoneAtACenterAWeakFocusOrALoopOfSaddles) {
    for (const System& system : std::vector<System>{
             enrichment(3.9),
             enrichment(4),
             radial("-q^2"),
             {"x'=x*(0.1-0.02*y)\ny'=y*(0.02*x-0.4)", {{0, 200}}},
             {"x'=y\ny'=-sin(x)", {{-7, 7}, {-3, 3}}},
             {"x'=y\ny'=x-x^3-y*(y^2/2-x^2/2+x^4/4)", {{-2, 2}}},
             {"x'=x*(1-x)*(2*y-1+0.3*(x-0.5))\ny'=y*(1-y)*(1-2*x)", {{0, 1}}},
             {"x'=sin(x)*(cos(y)-0.1*cos(x))\ny'=-sin(y)*(cos(x)+0.1*cos(y))", {{-0.2, 3.4}}},
             {"x'=sin(3*x)*cos(y)\ny'=sin(2*y)+0.3*cos(3*x)", {{-4, 4}}},
             {"x'=x*(1-x-0.8*y-1.4*z)\ny'=y*(1-y-0.8*z-1.4*x)\nz'=z*(1-z-0.8*x-1.4*y)", {{0, 1.2}}},
             {"x'=10*(y-x)\ny'=x*(28-z)-y\nz'=x*y-8/3*z", {{-30, 50}}}}) {
        EXPECT_TRUE(cyclesOf(system).empty()) << system.model.source;
    }
}

TEST(Cycles, InSpaceHaveAllTheirMultipliers) {
    const std::vector<Cycle> cycles =
        cyclesOf({"x'=x*(0.1-x^2-y^2)-y\ny'=y*(0.1-x^2-y^2)+x\nz'=x^2-0.05*z", {{-3, 3}}});
    ASSERT_EQ(cycles.size(), 1);
    EXPECT_NEAR(cycles[0].period, kTurn, 1e-6);
    EXPECT_NEAR(cycles[0].mean[2], 1, 1e-6);
    EXPECT_NEAR(cycles[0].multipliers.at(1).real(), std::exp(-0.05 * kTurn), 1e-4);
    EXPECT_NEAR(cycles[0].multipliers.at(2).real(), std::exp(-0.2 * kTurn), 1e-4);
}

TEST(Cycles, OfRosslerDoubleTheirPeriod) {
    const std::string rossler = "x'=-y-z\ny'=x+0.2*y\nz'=0.2+z*(x-c)\nc=2.5";
    expectOneCycle({rossler, {{-10, 10}}}, 5.74899);
    expectOneCycle({rossler, {{-10, 10}}, {{"c", 4}}}, 23.1770);
}

TEST(FollowCycles, KeepsUpWithASliderAndDropsWhatHasDied) {
    std::vector<Cycle> cycles = cyclesOf(enrichment(6));
    for (const double capacity : {5.9, 8.0, 5.0, 4.1, 4.001, 4.02, 3.99}) {
        const System system = enrichment(capacity);
        cycles =
            followCycles(system.model, system.parameters, system.box, system.equilibria(), cycles).cycles;
        ASSERT_EQ(cycles.size(), capacity > 4 ? 1 : 0) << capacity;
        if (capacity > 4) {
            EXPECT_NEAR(cycles[0].period, cyclesOf(system).at(0).period, 1e-5);
        }
    }
    const System moved = radial("-0.17+q-q^2");
    EXPECT_EQ(followCycles(moved.model, moved.parameters, moved.box, moved.equilibria(),
                           cyclesOf(radial("-0.16+q-q^2")))
                  .cycles.size(),
              2);
}

TEST(Cycles, AdmitAnUnfinishedSearch) {
    const System system = enrichment(6);
    EXPECT_FALSE(
        findCycles(system.model, system.parameters, system.box, system.equilibria(), {}, {.budget = 100})
            .searched);
}

}  // namespace
}  // namespace phasescope
