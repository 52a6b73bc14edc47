#include <QFileInfo>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QTemporaryDir>

#include "tests/ui/window_driver.h"
#include "ui/document/files/model_sources.h"

namespace phasescope {
namespace {

void addCaptionedStep(WindowDriver& driver, const QString& capacity, const QString& caption) {
    driver.enter("Value of K", capacity);
    driver.chooseMenuItem("Add step");
    QTest::keyClicks(&driver.find<QPlainTextEdit>("Caption"), caption);
}

TEST(Lessons, StepsAreCapturedReorderedAndPresentedWithPageDownAlone) {
    WindowDriver driver("rosenzweig-macarthur");
    addCaptionedStep(driver, "6", "rich");
    addCaptionedStep(driver, "1", "poor");
    driver.clickButton("Move this step earlier");
    driver.keys(Qt::Key_F5);
    EXPECT_TRUE(driver.window().isFullScreen());
    EXPECT_EQ(driver.text("captionText"), "poor");
    EXPECT_THROW(driver.find<ParameterSlider>("r"), std::runtime_error);

    const int before = driver.undoSteps();
    driver.keys(Qt::Key_PageDown);
    EXPECT_EQ(driver.text("captionText"), "rich");
    driver.awaitGlide();
    EXPECT_EQ(driver.scenario().parameters[0], 6);
    EXPECT_EQ(driver.undoSteps(), before + 1);

    QTest::keyClick(&driver.find<ParameterSlider>("K"), Qt::Key_Right);
    EXPECT_EQ(driver.scenario().parameters[0], 6.1);
    driver.keys(Qt::Key_PageUp);
    driver.awaitGlide();
    EXPECT_EQ(driver.scenario().parameters[0], 1);
    driver.keys(Qt::Key_Escape);
    EXPECT_FALSE(driver.window().isFullScreen());
    EXPECT_TRUE(driver.find<QMenuBar>().isVisible());
}

TEST(Lessons, AGlidePassesThroughTheValuesBetween) {
    const Scenario from = WindowDriver("rosenzweig-macarthur").scenario();
    Scenario to = from;
    to.parameters[0] = 7;
    EXPECT_EQ(glide(from, to, 0.25).parameters[0], 4);
    EXPECT_TRUE(glide(from, to, 1) == to);
}

TEST(Lessons, GoingThroughOneIsNotUnsavedWork) {
    WindowDriver driver(lessonPath("enrichment").toStdString());
    driver.keys(Qt::Key_PageDown);
    driver.awaitGlide();
    EXPECT_EQ(driver.window().document().state().currentStep, 1U);
    EXPECT_FALSE(driver.window().isWindowModified());
}

TEST(Lessons, OneSavedOnItsLastStepIsPresentedFromItsFirst) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("rosenzweig-macarthur.phasescope");
    {
        WindowDriver author("rosenzweig-macarthur");
        for (const char* capacity : {"2", "4", "6"}) {
            author.enter("Value of K", capacity);
            author.keys(Qt::CTRL | Qt::Key_D);
        }
        author.enter("Value of r", "1.5");  // in no step
        author.keys(QKeySequence::Save);
        EXPECT_EQ(author.find<QLineEdit>("fileNameEdit").text(), QFileInfo(path).fileName());
        author.enter("fileNameEdit", path);
    }
    WindowDriver driver(path.toStdString());
    driver.keys(Qt::SHIFT | Qt::Key_F5);
    EXPECT_EQ(driver.scenario().parameters[0], 6);
    driver.keys(Qt::Key_Escape);
    driver.keys(Qt::Key_F5);
    EXPECT_EQ(driver.scenario().parameters[0], 2);
    EXPECT_EQ(driver.find<QLineEdit>("Value of K").font().pixelSize(), QApplication::font().pixelSize());
    driver.keys(Qt::Key_Right);
    driver.find<ParameterSlider>("K").setFocus();
    for (int press = 0; press < 2; ++press) {  // one too many
        driver.keys(Qt::Key_PageDown);
        driver.awaitGlide();
        EXPECT_EQ(driver.scenario().parameters[0], 6);
    }
}

TEST(Lessons, TheBarSaysWhenThePictureIsInNoStep) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.chooseMenuItem("Add step");
    EXPECT_THAT(driver.text("lessonAdvice"), Says("Set up the next picture"));
    driver.enter("Value of K", "6");
    EXPECT_THAT(driver.text("lessonAdvice"), Says("in no step"));
    driver.clickButton("Update");
    EXPECT_THAT(driver.text("lessonAdvice"), Says("Set up the next picture"));
}

TEST(Lessons, PresentingOneInTheMiddleOfADragEndsTheDrag) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.keys(Qt::CTRL | Qt::Key_D);
    auto& slider = driver.find<ParameterSlider>("K");
    WindowDriver::press(slider, {qRound(slider.pixelOf(7)), 10});
    ASSERT_TRUE(driver.window().document().inGesture());
    driver.keys(Qt::SHIFT | Qt::Key_F5);
    EXPECT_EQ(driver.text("captionText"), "");
    EXPECT_FALSE(driver.window().document().inGesture());
    EXPECT_NEAR(driver.scenario().parameters[0], 7, 0.051);
    WindowDriver::release(driver.window(), {1, 1});
}

}  // namespace
}  // namespace phasescope
