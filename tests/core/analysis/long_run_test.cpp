#include <cmath>

#include "core/analysis/basins.h"
#include "core/analysis/fate.h"
#include "core/analysis/separatrices.h"
#include "tests/core/analysis/system.h"

namespace phasescope {
namespace {

Fate fateIn(const System& system, const State& start) {
    return findFate(system.model, system.parameters, system.box, start, {.budget = 100'000});
}

Outlook outlookOf(const System& system, const std::vector<State>& starts = {}) {
    return findOutlook(system.model, system.parameters, system.box, system.equilibria(), {}, starts);
}

TEST(Fate, AClosedOrbitHasVolterrasMeans) {
    const Fate fate = fateIn({"x'=x*(0.5-5e-7*y)\ny'=y*(4e-8*x-0.2)", {{0, 12e6}, {0, 2.5e6}}}, {4e6, 9e5});
    ASSERT_EQ(nameOf(fate.kind), "closed-orbit");
    EXPECT_NEAR(fate.cycle->period, 19.95398, 1e-4);
    EXPECT_THAT(fate.cycle->mean, isNear({5e6, 1e6}, 1));
    EXPECT_EQ(fateIn({"x'=x*(y-z)\ny'=y*(z-x)\nz'=z*(x-y)", {{0, 1}}}, {0.5, 0.3, 0.2}).kind,
              FateKind::ClosedOrbit);
}

TEST(Fate, SlowApproachesStillEnd) {
    EXPECT_EQ(fateIn(enrichment(4), {3, 2}).state, (State{1.5, 1.5625}));
    EXPECT_EQ(fateIn(enrichment(1.5), {3, 2}).state, (State{1.5, 0}));
    EXPECT_EQ(fateIn({"x'=-x^3+3*x^2-3*x+1", {{-2, 2}}}, {0}).kind, FateKind::Equilibrium);
    EXPECT_EQ(fateIn(enrichment(4.001), {3, 2}).kind, FateKind::LimitCycle);
    EXPECT_EQ(fateIn(radial("0.001"), {1, 0}).kind, FateKind::Unbounded);
}

TEST(Fate, ASaddleHoldsOnlyWhatStartsOnItsStableCurve) {
    EXPECT_EQ(fateIn(enrichment(6), {3, 0}).state, (State{6, 0}));
    EXPECT_EQ(fateIn(enrichment(6), {3, 1e-30}).kind, FateKind::LimitCycle);
    const std::string shifted =
        "u=x-1\nv=y-1\nw=z-1\nx'=u*(1-u-0.8*v-1.4*w)\ny'=v*(1-v-0.8*w-1.4*u)\nz'=w*(1-w-0.8*u-1.4*v)";
    EXPECT_EQ(fateIn({shifted, {{1, 2.2}}}, {1.7, 1.4, 1.75}).kind, FateKind::Undetermined);
}

TEST(Fate, AnEpidemicEndsAtItsFinalSize) {
    const Fate fate = fateIn({"S'=-2*S*I\nI'=2*S*I-I\nR'=I", {{0, 1}}}, {1, 1e-10, 0});
    ASSERT_EQ(fate.kind, FateKind::Equilibrium);
    EXPECT_FALSE(fate.equilibrium);
    EXPECT_NEAR(std::log(fate.state[0]), 2 * (fate.state[0] - 1), 1e-5);
}

TEST(Fate, ClaimsNothingThatItCannotSee) {
    EXPECT_EQ(fateIn(radial("(1-q)^2"), {0.5, 0}).kind, FateKind::Undetermined);
    EXPECT_EQ(fateIn({"x'=x*exp(-x)", {{0, 2000}}}, {1500}).kind, FateKind::Undetermined);
    EXPECT_EQ(fateIn({"x'=10*(y-x)\ny'=x*(28-z)-y\nz'=x*y-8/3*z", {{-30, 50}}}, {1, 1, 1}).kind,
              FateKind::Undetermined);
}

TEST(Outlook, TellsTheParadoxOfEnrichmentBeforeAnyCycleSearch) {
    for (const double capacity : {1.0, 1.5, 1.6, 3.0, 3.999, 4.0, 4.001, 6.0, 20.0}) {
        SCOPED_TRACE(capacity);
        const Outlook outlook = outlookOf(enrichment(capacity), {{3, 2}, {3, 0}});
        ASSERT_EQ(outlook.kind, capacity > 4 ? OutlookKind::Oscillates : OutlookKind::Settles);
        EXPECT_FALSE(outlook.partial);
        EXPECT_EQ(outlook.attractors.at(0).extinct,
                  capacity > 1.5 ? std::vector<std::size_t>() : std::vector<std::size_t>{1});
    }
}

TEST(Outlook, SeesAttractorsOutsideTheView) {
    const Outlook rest = outlookOf(enrichment(3, {{7, 9}}));
    ASSERT_EQ(rest.kind, OutlookKind::Settles);
    EXPECT_EQ(rest.attractors.at(0).state, (State{1.5, 1.25}));
    EXPECT_FALSE(rest.attractors.at(0).inView);
    EXPECT_EQ(outlookOf(enrichment(6, {{7, 9}})).kind, OutlookKind::Oscillates);
}

TEST(Outlook, HasAKindForEachBehaviour) {
    EXPECT_EQ(outlookOf({"x'=x*(3-x-2*y)\ny'=y*(2-x-y)", {{0, 3.5}}}).attractors.size(), 2);
    EXPECT_EQ(outlookOf({"x'=x*(1-y)\ny'=y*(x-1)", {{-0.2, 4}}}).center, (State{1, 1}));
    EXPECT_EQ(outlookOf({"x'=x-x*y/(1+x)\ny'=y*(x/(1+x)-0.3)", {{0, 12}}}).kind, OutlookKind::Unbounded);
    EXPECT_EQ(outlookOf({"x'=sin(t)-x", {{0, 1}}}).kind, OutlookKind::TimeDependent);
    const Outlook sirs = outlookOf({"S'=-2*S*I+0.1*R\nI'=2*S*I-0.5*I\nR'=0.5*I-0.1*R", {{0, 1}}});
    EXPECT_EQ(sirs.kind, OutlookKind::SettlesOnCurve);
    EXPECT_FALSE(sirs.partial);
    const Outlook subcritical = outlookOf(radial("q-0.25"));
    EXPECT_EQ(subcritical.kind, OutlookKind::Settles);
    EXPECT_TRUE(subcritical.partial && subcritical.someUnbounded);
    const Outlook harvest = outlookOf({"N'=0.5*N*(1-N/2e6)-2e5\n#: hold N", {{0, 2.5e6}}});
    ASSERT_EQ(harvest.kind, OutlookKind::SeveralAttractors);
    EXPECT_THAT(harvest.attractors.at(0).extinct, testing::ElementsAre(0));
}

TEST(Separatrices, OfDuffingStayOnTheirEnergyLevelAndComeHome) {
    const System system("x'=y\ny'=x-x^3", {{-2, 2}});
    const auto separatrices =
        findSeparatrices(system.model, system.parameters, system.box, system.equilibria());
    ASSERT_EQ(separatrices.size(), 4);
    for (const Separatrix& separatrix : separatrices) {
        EXPECT_EQ(separatrix.stable, separatrix.points[1][0] * separatrix.points[1][1] < 0);
        EXPECT_EQ(separatrix.points.back(), (State{0, 0}));
        EXPECT_GT(separatrix.points.size(), 40);
        for (const State& point : separatrix.points) {
            EXPECT_NEAR(point[1] * point[1], point[0] * point[0] - std::pow(point[0], 4) / 2, 1e-5);
        }
    }
}

TEST(Basins, AreBoundedByTheUnstableCycle) {
    for (const bool bounded : {true, false}) {
        const System system = radial(bounded ? "-0.16+q-q^2" : "q-0.2");
        const Outlook outlook = outlookOf(system);
        std::optional<Basins> basins;
        for (int level = 0; level < 3; ++level) {
            basins = refineBasins(system.model, system.parameters, system.box, outlook.attractors,
                                  basins ? &*basins : nullptr);
        }
        ASSERT_EQ(basins->cells.size(), 64 * 64);
        for (std::size_t cell = 0; cell < basins->cells.size(); ++cell) {
            const auto [x, y] = basins->grid.center(cell);
            ASSERT_EQ(basins->cells[cell], x * x + y * y < 0.2 ? 0
                                           : bounded           ? 1
                                                               : Basins::kUnbounded)
                << x << ", " << y;
        }
    }
}

}  // namespace
}  // namespace phasescope
