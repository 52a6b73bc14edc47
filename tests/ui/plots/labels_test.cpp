#include <gmock/gmock.h>

#include "tests/ui/window_driver.h"

namespace phasescope {
namespace {

TEST(Labels, TheNewestMovesWithTheKeyboardInOneStepOfUndo) {
    WindowDriver driver("rosenzweig-macarthur");
    for (const char* text : {"first", "second"}) {
        driver.chooseMenuItem("Add a label…");
        driver.enter("Text", text);
        driver.settle();
    }
    const std::vector<Annotation> before = driver.scenario().annotations;
    const PixelMap map = driver.pane().map();
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Up}) {
        QTest::keyClick(&driver.pane(), key, Qt::ControlModifier);
    }
    const std::vector<Annotation> after = driver.scenario().annotations;
    EXPECT_EQ(after.at(0), before.at(0));
    EXPECT_NEAR(map.pixelX(after.at(1).at[0]) - map.pixelX(before.at(1).at[0]), 20, 1e-6);
    EXPECT_NEAR(map.pixelY(after.at(1).at[1]) - map.pixelY(before.at(1).at[1]), -10, 1e-6);
    driver.keys(QKeySequence::Undo);
    EXPECT_EQ(driver.scenario().annotations, before);
}

}  // namespace
}  // namespace phasescope
