#include <QComboBox>

#include "tests/ui/window_driver.h"

namespace phasescope {
namespace {

TEST(BifurcationPane, TheCursorMovesTheSliderAndASpecialPointSetsItExactly) {
    WindowDriver driver("rosenzweig-macarthur");
    Pane& pane = driver.pane(ChartKind::Bifurcation);
    WindowDriver::drag(pane, driver.pixel(3, 5, pane.kind()), driver.pixel(7, 5, pane.kind()));
    EXPECT_NEAR(driver.scenario().parameters[0], 7, 0.03);
    driver.settle();
    WindowDriver::click(pane, driver.pixel(1.5, 1.5, pane.kind()) + QPoint(4, 3));
    driver.settle();
    EXPECT_NEAR(driver.scenario().parameters[0], 1.5, 1e-9);
    EXPECT_THAT(driver.text("headline"),
                Says("They exchange their stability, and the other has y > 0 for K > 1.5."));
}

TEST(BifurcationPane, FollowsTheLastSliderTouchedAndCanShowThePeriod) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.enter("Value of K", "6");
    QTest::keyClick(&driver.find<ParameterSlider>("d"), Qt::Key_Left);
    const Diagram& diagram = driver.settle().shownSweep()->diagram;
    ASSERT_EQ(diagram.points.size(), 2U);
    EXPECT_NEAR(diagram.points[0].parameter, 5.0 / 7, 1e-6);  // K = b + 2db/(c − d)
    EXPECT_NEAR(diagram.points[1].parameter, 6.0 / 7, 1e-6);  // K = db/(c − d)
    EXPECT_THAT(driver.pane(ChartKind::Bifurcation).axes().x.title, Says("death rate"));

    QTest::keyClick(&driver.find<QComboBox>("What the diagram shows"), Qt::Key_End);
    driver.settle();
    EXPECT_EQ(driver.pane(ChartKind::Bifurcation).axes().y.title, "period");
}

TEST(BifurcationPane, NeverGoesBlankWhileAnotherParameterMoves) {
    WindowDriver driver("rosenzweig-macarthur");
    int blanks = 0;
    const QObject listening;
    QObject::connect(
        &driver.window().results(), &LiveResults::snapshotChanged, &listening,
        [&](const SnapshotPtr&) { blanks += driver.pane(ChartKind::Bifurcation).hasChart() ? 0 : 1; });
    auto& slider = driver.find<ParameterSlider>("b");
    WindowDriver::drag(slider, {qRound(slider.pixelOf(1)), 10}, {qRound(slider.pixelOf(2)), 10});
    EXPECT_TRUE(driver.settle().sweeps[0]->describes(driver.scenario()));
    EXPECT_EQ(blanks, 0);
}

TEST(MapPane, DraggingTheDotMovesBothSliders) {
    WindowDriver driver(
        "x' = a + b*x - x^3\npar a=0.3, b=1\n#: range a -1 1\n#: range b -1 2\n#: range x -3 3");
    driver.chooseMenuItem("Map of two parameters");
    EXPECT_EQ(driver.settle().map->map.points.at(0).type, MapPointType::Cusp);
    Pane& pane = driver.pane(ChartKind::ParameterMap);
    WindowDriver::drag(pane, driver.pixel(0.3, 1, pane.kind()), driver.pixel(-0.6, -0.5, pane.kind()));
    EXPECT_NEAR(driver.scenario().parameters[0], -0.6, 0.01);
    EXPECT_NEAR(driver.scenario().parameters[1], -0.5, 0.02);
}

TEST(TracePane, DraggingTheDotChangesTheMatrixThroughEachType) {
    WindowDriver driver("linear");
    driver.clickTab("Trace–determinant");
    Pane& pane = driver.pane(ChartKind::TraceDeterminant);
    const auto typeAt = [&](double trace, double determinant) {
        WindowDriver::move(pane, driver.pixel(trace, determinant, pane.kind()));
        return driver.settle().equilibria->points.at(0).type;
    };
    WindowDriver::press(pane, driver.pixel(-1, 1.25, pane.kind()));
    EXPECT_EQ(typeAt(0, 1), EquilibriumType::Center);
    EXPECT_EQ(typeAt(1, 1), EquilibriumType::UnstableFocus);
    EXPECT_EQ(typeAt(2, 1), EquilibriumType::UnstableStar);
    EXPECT_EQ(typeAt(-2, 0.5), EquilibriumType::StableNode);
    EXPECT_EQ(typeAt(0.5, -1), EquilibriumType::Saddle);
    WindowDriver::release(pane, driver.pixel(0.5, -1, pane.kind()));
    EXPECT_EQ(driver.settle().traceTrail.size(), 5U);
    EXPECT_EQ(driver.undoSteps(), 1);
}

TEST(Criteria, ATypedLyapunovFunctionGetsAVerdictThatFollowsTheSliders) {
    WindowDriver driver("x' = -(x - 1) + a*y\ny' = -y\npar a=1\n#: range x 0 2\n#: range y -1 1");
    driver.chooseMenuItem("Lyapunov function");
    driver.enter("Lyapunov function", "(x - x*)^2 + (y");
    driver.settle();
    EXPECT_THAT(driver.text("lyapunovVerdict"), testing::Not(Says("Lyapunov")));
    driver.enter("Lyapunov function", "(x - x*)^2 + y^2");
    EXPECT_FALSE(driver.settle().lyapunov->levels.empty());
    EXPECT_THAT(driver.text("lyapunovVerdict"), Says("Strict Lyapunov function"));
    driver.enter("Value of a", "4");
    driver.settle();
    EXPECT_THAT(driver.text("lyapunovVerdict"), Says("V increases at"));
}

TEST(Criteria, DulacsFunctionRulesOutCyclesWhereBendixsonsDoesNot) {
    WindowDriver driver("x' = x*(3 - x - 2*y)\ny' = y*(2 - x - y)\n#: range x 0.1 3.5\n#: range y 0.1 2.5");
    driver.chooseMenuItem("Dulac function");
    driver.enter("Dulac function", "1");
    driver.settle();
    EXPECT_THAT(driver.text("dulacVerdict"), Says("Inconclusive"));
    driver.enter("Dulac function", "1/(x y)");
    driver.settle();
    EXPECT_EQ(driver.text("dulacVerdict"),
              "No closed orbit lies in this view: the divergence is negative. Proved in this view.");
}

}  // namespace
}  // namespace phasescope
