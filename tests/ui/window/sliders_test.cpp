#include <QToolButton>

#include "tests/ui/window_driver.h"
#include "ui/panels/controls/number_box.h"
#include "ui/panels/results/equilibria_list.h"

namespace phasescope {
namespace {

QPoint sliderPoint(const ParameterSlider& slider, double value) {
    return {qRound(slider.pixelOf(value)), slider.height() / 2};
}

/// What the class reads on the screen, in a few words.
QString stageOnScreen(WindowDriver& driver) {
    const auto& rows = driver.find<EquilibriaList>().rows();
    if (driver.text("headline").contains("no predators left")) {
        return "predators die out";
    }
    return rows.front().name + (rows.back().name == "Stable limit cycle" ? " in a cycle" : "");
}

TEST(Sliders, DraggingKShowsTheParadoxOfEnrichment) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.enter("Value of K", "1");
    const int stepsBefore = driver.undoSteps();
    auto& slider = driver.find<ParameterSlider>("K");
    const Axes axesBefore = driver.pane().axes();

    QStringList seen;
    WindowDriver::press(slider, sliderPoint(slider, 1));
    for (const double capacity : {1.0, 1.3, 1.7, 1.9, 2.5, 3.0, 3.7, 4.4, 5.2, 6.0}) {
        WindowDriver::move(slider, sliderPoint(slider, capacity));
        driver.settle();
        EXPECT_NEAR(driver.scenario().parameters[0], capacity, 0.051);
        if (const QString stage = stageOnScreen(driver); !seen.endsWith(stage)) {
            seen << stage;
        }
    }
    WindowDriver::release(slider, sliderPoint(slider, 6));

    EXPECT_EQ(seen.join(", "), "predators die out, Stable node, Stable focus, Unstable focus in a cycle");
    EXPECT_EQ(driver.scenario().parameters[0], 6);
    EXPECT_NEAR(driver.settle().cycles->cycles.at(0).period, 22.537, 5e-4);
    EXPECT_EQ(driver.text("headline"),
              "The populations cycle with period 22.5. Coexistence lost its stability at K = 4 (Hopf).");
    EXPECT_THAT(driver.text("proofBadge"), Says("all 3 in this view"));
    EXPECT_EQ(driver.pane().axes(), axesBefore);

    EXPECT_EQ(driver.undoSteps(), stepsBefore + 1);
    driver.keys(QKeySequence::Undo);
    EXPECT_EQ(driver.scenario().parameters[0], 1);
    driver.keys(Qt::CTRL | Qt::Key_Y);
    EXPECT_EQ(driver.scenario().parameters[0], 6);
}

TEST(Sliders, TheHandleSnapsToABifurcationAndTheSentenceExplainsIt) {
    WindowDriver driver("rosenzweig-macarthur");
    auto& slider = driver.find<ParameterSlider>("K");
    WindowDriver::drag(slider, sliderPoint(slider, 3), sliderPoint(slider, 4) + QPoint(2, 0));
    driver.settle();
    EXPECT_NEAR(driver.scenario().parameters[0], 4, 1e-9);
    EXPECT_THAT(driver.text("headline"), Says("Supercritical Hopf bifurcation at K = 4"));
    EXPECT_EQ(driver.find<EquilibriaList>().rows().front().name, "Stable weak focus");
}

TEST(Sliders, EscapeAbandonsADrag) {
    WindowDriver driver("rosenzweig-macarthur");
    auto& slider = driver.find<ParameterSlider>("K");
    WindowDriver::press(slider, sliderPoint(slider, 7));
    EXPECT_EQ(driver.scenario().parameters[0], 7);
    driver.keys(Qt::Key_Escape);
    WindowDriver::move(slider, sliderPoint(slider, 5));
    WindowDriver::release(slider, sliderPoint(slider, 5));
    EXPECT_EQ(driver.scenario().parameters[0], 3);
    EXPECT_EQ(driver.undoSteps(), 0);
}

TEST(Sliders, KeysStepToRoundValues) {
    WindowDriver driver("rosenzweig-macarthur");
    auto& slider = driver.find<ParameterSlider>("K");
    QTest::keyClick(&slider, Qt::Key_Right);
    QTest::keyClick(&slider, Qt::Key_Right);
    EXPECT_EQ(driver.scenario().parameters[0], 3.2);
    QTest::keyClick(&slider, Qt::Key_Left, Qt::ShiftModifier);
    EXPECT_EQ(driver.scenario().parameters[0], 3.19);
    QTest::keyClick(&slider, Qt::Key_End);
    EXPECT_EQ(driver.scenario().parameters[0], 8);
}

TEST(Sliders, ANumberBoxTakesEitherDecimalMarkAndRefusesTheRest) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.enter("Value of K", "2,5");
    EXPECT_EQ(driver.scenario().parameters[0], 2.5);
    driver.enter("Value of K", "abc");
    EXPECT_TRUE(driver.find<NumberBox>("Value of K").isInvalid());
    EXPECT_EQ(driver.scenario().parameters[0], 2.5);
    driver.enter("Value of K", "12.5");
    EXPECT_EQ(driver.scenario().sliders[0].range, (Range{0.5, 20}));
}

TEST(Sliders, TheRangeCanBeTypedAndMadeLogarithmic) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.clickButton("Range of K");
    driver.enter("Highest K", "0.1");
    EXPECT_TRUE(driver.find<NumberBox>("Highest K").isInvalid());
    driver.enter("Highest K", "100");
    driver.enter("Lowest K", "1");
    driver.clickButton("log scale");
    auto& slider = driver.find<ParameterSlider>("K");
    WindowDriver::click(slider, slider.rect().center());
    EXPECT_NEAR(driver.scenario().parameters[0], 10, 0.21);
}

TEST(Sliders, PlayMovesTheParameterUntilUndoStopsIt) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.clickButton("Play K");
    ASSERT_TRUE(QTest::qWaitFor([&] { return driver.scenario().parameters[0] > 3.1; }, 60'000));
    while (driver.undoSteps() > 0) {
        driver.keys(QKeySequence::Undo);
    }
    driver.settle();
    EXPECT_EQ(driver.scenario().parameters[0], 3);
    EXPECT_EQ(driver.find<QToolButton>("Play K").text(), "▶");
}

}  // namespace
}  // namespace phasescope
