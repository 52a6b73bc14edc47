#include "tests/support/on_screen.h"
#include "tests/ui/window_driver.h"

namespace phasescope {
namespace {

void expectNothingStale(WindowDriver& driver, const char* after) {
    driver.settle();
    QApplication::processEvents();
    for (const ChartKind kind : {ChartKind::Portrait, ChartKind::Time, ChartKind::Bifurcation}) {
        Pane& pane = driver.pane(kind);
        const QImage shown = onScreen(pane);
        pane.setTheme(themeOf(Colours::Dark));
        pane.setTheme(Theme());  // so all of it is drawn anew
        EXPECT_TRUE(shown == pane.grab().toImage().convertToFormat(QImage::Format_RGB32))
            << "chart " << static_cast<int>(kind) << " after " << after;
    }
}

TEST(Screen, EveryPaneShowsTheLatestFrame) {
    WindowDriver driver("rosenzweig-macarthur");
    expectNothingStale(driver, "opening");
    const QImage opening = onScreen(driver.pane());

    auto& slider = driver.find<ParameterSlider>("K");
    WindowDriver::drag(slider, {qRound(slider.pixelOf(3)), 10}, {qRound(slider.pixelOf(7)), 10});
    expectNothingStale(driver, "a drag");
    EXPECT_TRUE(onScreen(driver.pane()) != opening);

    WindowDriver::click(driver.pane(), driver.pixel(5, 4));
    expectNothingStale(driver, "a new orbit");

    driver.resize(1200, 760);
    driver.enter("Value of K", "2");
    expectNothingStale(driver, "resizing");
}

TEST(Screen, TheSentenceOfOneModelDoesNotStandWhileAnotherIsComputed) {
    WindowDriver driver("rosenzweig-macarthur");
    std::string slow = "y' = -y\nx' = y";
    for (int term = 1; term <= 1800; ++term) {
        slow += " + sin(" + std::to_string(term) + "*x)";
    }
    driver.window().document().edit("Edit", [&](DocumentState& state) { replaceText(state, slow); });
    ASSERT_EQ(driver.scenario().parameters.size(), 0U);
    EXPECT_TRUE(QTest::qWaitFor([&] { return driver.text("headline").startsWith("Computing…"); }));
    driver.keys(QKeySequence::Undo);
    driver.settle();
    EXPECT_THAT(driver.text("headline"), Says("(1.5, 1.25)"));
}

TEST(Screen, APaneThatWaitsLongForItsFirstPictureSaysSo) {
    Pane pane(ChartKind::Portrait);
    pane.resize(400, 300);
    pane.show();
    EXPECT_TRUE(QTest::qWaitFor([&pane] {
        const QImage shown = onScreen(pane);
        for (int x = 0; x < shown.width() && shown.pixel(0, 0) == qRgb(255, 255, 255); ++x) {
            if (qGray(shown.pixel(x, 150)) < 200) {
                return true;
            }
        }
        return false;
    }));
}

}  // namespace
}  // namespace phasescope
