#include <algorithm>
#include <cmath>
#include <numbers>

#include "tests/core/continuation/sweeps.h"

namespace phasescope {
namespace {

const Box kSquare{{-2, 2}, {-2, 2}};

const CycleVertex& vertexAt(const CycleBranch& branch, double parameter) {
    const auto found = std::ranges::find(branch.vertices, parameter, &CycleVertex::parameter);
    return branch.vertices.at(static_cast<std::size_t>(found - branch.vertices.begin()));
}

TEST(CycleBranches, EnrichmentHasAutosPeriods) {
    const Diagram diagram = sweepOf(kEnrichment, "K", {0.5, 8}, {{0, 9}, {0, 6}}, {.marks = {4.5, 6}});
    ASSERT_EQ(labelsOf(diagram), "transcritical hopf/supercritical");
    EXPECT_NEAR(diagram.points[0].parameter, 1.5, 1e-10);
    EXPECT_NEAR(diagram.points[1].parameter, 4, 1e-10);
    ASSERT_EQ(diagram.cycles.size(), 1U);
    const CycleBranch& branch = diagram.cycles[0];
    EXPECT_EQ(branch.first, BranchEnd::MetBranch);
    EXPECT_EQ(branch.last, BranchEnd::LeftRange);
    EXPECT_NEAR(vertexAt(branch, 4.5).period, 17.7219, 6e-5);
    EXPECT_NEAR(vertexAt(branch, 6).period, 22.5370, 6e-5);
    EXPECT_NEAR(vertexAt(branch, 8).period, 28.7241, 6e-5);
    EXPECT_TRUE(std::ranges::all_of(branch.vertices, &CycleVertex::stable));
}

TEST(CycleBranches, LargeCyclesOfEnrichmentAreNotHomoclinic) {
    const Box box{{0, 7}, {0, 4.5}};
    const Diagram rich = sweepOf(kEnrichment, "K", {0, 100}, box);
    EXPECT_EQ(labelsOf(rich), "transcritical hopf/supercritical");
    EXPECT_LT(vertexAt(rich.cycles.at(0), 100).min[0], 1e-30);
    EXPECT_EQ(labelsOf(sweepOf(kEnrichment, "r", {0, 3}, box)), "");
    EXPECT_EQ(labelsOf(sweepOf(kEnrichment, "r", {-1, 1}, box)), "");
    EXPECT_EQ(labelsOf(sweepOf(kEnrichment, "a", {0, 3}, box)), "");
    EXPECT_EQ(labelsOf(sweepOf(kEnrichment, "b", {0, 3}, box)), "hopf/supercritical");
    EXPECT_EQ(labelsOf(sweepOf(kEnrichment, "c", {0, 30}, box)), "transcritical hopf/supercritical");
    EXPECT_EQ(labelsOf(sweepOf(kEnrichment, "d", {-1, 1}, box)), "hopf/supercritical transcritical");
}

TEST(CycleBranches, UnitsDoNotMatter) {
    const Diagram diagram = sweepOf("x'=4e-8*(x*(1-x/K)-x*y/(5e6+x))\ny'=4e-8*y*(x/(5e6+x)-0.6)\npar K=1e7",
                                    "K", {1e5, 4e7}, {{0, 4e7}, {0, 3e7}});
    ASSERT_EQ(labelsOf(diagram), "transcritical hopf/supercritical");
    EXPECT_NEAR(vertexAt(diagram.cycles.at(0), 4e7).period * 4e-8, 28.7241, 6e-5);
}

TEST(CycleBranches, AFoldJoinsUnstableAndStableCircles) {
    const Diagram diagram = sweepOf(kBautin, "mu", {-0.5, 0.5}, kSquare);
    ASSERT_EQ(labelsOf(diagram), "cycle-fold hopf/subcritical");
    EXPECT_NEAR(diagram.points[0].parameter, -0.25, 1e-7);
    EXPECT_EQ(diagram.points[0].side, Side::Above);
    ASSERT_EQ(diagram.cycles.size(), 1U);
    for (const CycleVertex& vertex : diagram.cycles[0].vertices) {
        const double square = vertex.max[0] * vertex.max[0];
        EXPECT_NEAR(vertex.parameter + square - square * square, 0, 1e-5);
        EXPECT_NEAR(vertex.period, 2 * std::numbers::pi, 1e-6);
        EXPECT_EQ(vertex.stable, square > 0.4999);
    }
}

TEST(CycleBranches, ThoseWithoutAHopfPointAreFoundToo) {
    const Diagram isola =
        sweepOf("g=0.25-(x^2+y^2-1)^2-mu^2\nx'=g*x-y\ny'=g*y+x\npar mu=0.9", "mu", {-1, 1}, kSquare);
    ASSERT_EQ(labelsOf(isola), "cycle-fold cycle-fold");
    EXPECT_NEAR(isola.points[1].parameter, 0.5, 1e-7);
    ASSERT_EQ(isola.cycles.size(), 1U);
    EXPECT_EQ(isola.cycles[0].last, BranchEnd::Closed);

    const Diagram repelling =
        sweepOf("x'=y\ny'=-mu*(1-x^2)*y-x\npar mu=2", "mu", {0.1, 3}, {{-3, 3}, {-6, 6}}, {.marks = {1}});
    ASSERT_EQ(repelling.cycles.size(), 1U);
    EXPECT_NEAR(vertexAt(repelling.cycles[0], 1).period, 6.6632868593, 1e-6);
    EXPECT_FALSE(vertexAt(repelling.cycles[0], 1).stable);
}

TEST(CycleBranches, KnownCyclesAreFollowed) {
    const ModelPtr model = modelFrom("x'=y\ny'=-mu*(1-x^2)*y-x\npar mu=1");
    const Box box{{-3, 3}, {-6, 6}};
    const std::vector<double> parameters{1};
    DiagramOptions options = DiagramOptions::track();
    EXPECT_TRUE(findDiagram(*model, parameters, {0, {0.1, 3}}, box, options).cycles.empty());
    options.knownCycles = findCycles(*model, parameters, box, findEquilibria(*model, parameters, box)).cycles;
    EXPECT_EQ(findDiagram(*model, parameters, {0, {0.1, 3}}, box, options).cycles.size(), 1U);
}

TEST(CycleBranches, RelaxationCyclesFollowDorodnitsynsExpansion) {
    const Diagram diagram =
        sweepOf("x'=y\ny'=mu*(1-x^2)*y-x\npar mu=1", "mu", {1, 1000}, {{-3, 3}, {-1500, 1500}});
    EXPECT_EQ(labelsOf(diagram), "");
    const double period = (3 - std::log(4.0)) * 1000 + 0.70143 - 2 * std::log(1000.0) / 3000 - 1.3246e-3;
    EXPECT_NEAR(vertexAt(diagram.cycles.at(0), 1000).period, period, 2e-2);
}

TEST(CycleBranches, CanardsFoldOnlyWhereTheyTurn) {
    const Diagram gentle =
        sweepOf("x'=100*(y-x^3/3+x)\ny'=a-x\npar a=0.5", "a", {0.5, 1.2}, {{-3, 3}, {-2, 2}});
    EXPECT_EQ(labelsOf(gentle), "hopf/supercritical");
    EXPECT_EQ(gentle.cycles.at(0).last, BranchEnd::LeftRange);

    const Diagram nerve =
        sweepOf("v'=v-v^3/3-w+I\nw'=0.08*(v+0.7-0.8*w)\npar I=0.5", "I", {0, 2}, {{-3, 3}, {-1, 3}});
    ASSERT_EQ(labelsOf(nerve), "cycle-fold hopf/subcritical hopf/subcritical cycle-fold");
    EXPECT_NEAR(nerve.points[0].parameter + nerve.points[3].parameter, 1.75, 1e-6);  // by symmetry
    ASSERT_EQ(nerve.cycles.size(), 1U);
    EXPECT_EQ(nerve.cycles[0].last, BranchEnd::MetBranch);

    const Diagram stiff = sweepOf("x'=(8e-4*y-x*y+x*(1-x))/0.04\ny'=(f*z-8e-4*y-x*y)/4e-4\nz'=x-z\npar f=1",
                                  "f", {0.2, 3}, {{0, 1}, {0, 200}, {0, 0.5}}, {.regimes = false});
    EXPECT_EQ(labelsOf(stiff), "cycle-fold hopf/subcritical hopf/subcritical cycle-fold");
}

TEST(CycleBranches, AFoldIsNamedInSpiteOfACorner) {
    const Diagram diagram = sweepOf("x'=x*(1-x/K)-min(x,2)*y\ny'=y*(0.5*min(x,2)-0.5)\npar K=4", "K",
                                    {0.5, 20}, {{0, 20}, {0, 10}});
    EXPECT_EQ(labelsOf(diagram), "transcritical cycle-fold");
}

TEST(CycleBranches, HomoclinicEnds) {
    const Diagram plane = sweepOf(kBogdanovTakens, "b1", {-0.2, 0.2}, {{-1.5, 1.5}, {-1.5, 1.5}});
    ASSERT_EQ(labelsOf(plane), "homoclinic hopf/supercritical fold");
    EXPECT_NEAR(plane.points[0].parameter, -0.05655517075, 1e-7);
    EXPECT_EQ(plane.points[0].side, Side::Above);
    EXPECT_EQ(plane.cycles.at(0).last, BranchEnd::InfinitePeriod);

    const Diagram lorenz =
        sweepOf(kLorenz, "r", {2, 28}, {{-25, 25}, {-30, 30}, {-5, 55}}, {.regimes = false});
    ASSERT_EQ(labelsOf(lorenz), "homoclinic hopf/subcritical hopf/subcritical");
    EXPECT_NEAR(lorenz.points[0].parameter, 13.926557, 1e-5);
}

TEST(CycleBranches, ALoopThroughTwoSaddlesIsHeteroclinic) {
    const Diagram allee =
        sweepOf("x'=x*(x-0.2)*(1-x)-x*y\ny'=y*(x-m)\npar m=0.7", "m", {0.3, 0.9}, {{0, 1.2}, {0, 0.5}});
    EXPECT_EQ(labelsOf(allee), "heteroclinic hopf/supercritical");
    const Diagram gause =
        sweepOf("x'=x*(1-x/K)-sqrt(x)*y\ny'=y*(sqrt(x)-1.2)\npar K=4", "K", {2, 8}, {{0, 8}, {0, 4}});
    EXPECT_EQ(labelsOf(gause), "hopf/supercritical heteroclinic");
}

TEST(CycleBranches, AFoldOnACycleIsReportedAsThatFold) {
    const Diagram diagram =
        sweepOf("g=1-x^2-y^2\nx'=g*x-y*(mu-y)\ny'=g*y+x*(mu-y)\npar mu=2", "mu", {0, 2}, kSquare);
    ASSERT_EQ(labelsOf(diagram), "fold");
    EXPECT_TRUE(diagram.points[0].onCycle);
    const CycleBranch& branch = diagram.cycles.at(0);
    EXPECT_EQ(branch.first, BranchEnd::InfinitePeriod);
    EXPECT_EQ(branch.vertices.front().parameter, diagram.points[0].parameter);
    EXPECT_NEAR(branch.vertices.back().period, 2 * std::numbers::pi / std::sqrt(3.0), 1e-6);
}

TEST(CycleBranches, RosslersCascadeIsFollowedAFewTimes) {
    const Diagram diagram = sweepOf("x'=-y-z\ny'=x+0.2*y\nz'=0.2+z*(x-c)\npar c=3", "c", {0.1, 4.2},
                                    {{-12, 14}, {-12, 12}, {-1, 25}}, {.regimes = false});
    ASSERT_EQ(labelsOf(diagram),
              "hopf/degenerate fold period-doubling period-doubling period-doubling period-doubling");
    EXPECT_NEAR(diagram.points[1].parameter, 0.4, 1e-9);
    EXPECT_NEAR(diagram.points[2].parameter, 2.832445, 1e-5);
    const auto gap = [&](std::size_t k) {
        return diagram.points[k + 1].parameter - diagram.points[k].parameter;
    };
    EXPECT_NEAR(gap(3) / gap(4), 4.669, 0.15);  // Feigenbaum's constant
    EXPECT_EQ(diagram.cycles.size(), 4U);
}

TEST(CycleBranches, ADoubledCycleThatReturnsEndsWithoutAFold) {
    // Beside the unit circle, a plane turns half a turn in each period and grows by mu(1 − mu) − 0.1.
    const Diagram diagram = sweepOf(
        "g=1-x^2-y^2\nx'=g*x-y\ny'=g*y+x\nk=mu*(1-mu)-0.1-u^2-v^2\n"
        "u'=(k-1+x)*u+(y-0.5)*v\nv'=(k-1-x)*v+(y+0.5)*u\npar mu=0",
        "mu", {0, 1}, {{-2, 2}, {-2, 2}, {-1, 1}, {-1, 1}});
    ASSERT_EQ(labelsOf(diagram), "period-doubling period-doubling");
    EXPECT_NEAR(diagram.points[0].parameter, 0.5 - std::sqrt(0.15), 1e-6);
    ASSERT_EQ(diagram.cycles.size(), 2U);
    const CycleBranch doubled =
        std::ranges::max(diagram.cycles, {}, [](const CycleBranch& b) { return b.vertices[0].period; });
    EXPECT_EQ(doubled.last, BranchEnd::MetBranch);
    EXPECT_NEAR(doubled.vertices.front().parameter + doubled.vertices.back().parameter, 1, 1e-6);
}

}  // namespace
}  // namespace phasescope
