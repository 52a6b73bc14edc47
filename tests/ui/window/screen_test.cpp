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
        pane.setTheme(Theme());  // which draws all of it anew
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

}  // namespace
}  // namespace phasescope
