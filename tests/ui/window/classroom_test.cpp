#include <QAbstractButton>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QTabBar>

#include "tests/ui/window_driver.h"
#include "ui/document/files/model_sources.h"
#include "ui/panels/course/fit_sheet.h"
#include "ui/panels/tab_stack.h"
#include "ui/text/language.h"
#include "ui/text/names.h"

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

TEST(Presenting, LayersAreRevealedOneAtATimeAndTheSentenceWaits) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.keys(Qt::Key_F5);
    driver.keys(Qt::Key_H);
    driver.keys(Qt::Key_R);
    EXPECT_NE(driver.settle().field, nullptr);
    EXPECT_EQ(driver.settle().nullclines, nullptr);
    EXPECT_EQ(driver.text("headline"), "");
    driver.keys(Qt::Key_R);
    driver.keys(Qt::Key_R);
    driver.settle();
    EXPECT_THAT(driver.text("headline"), Says("coexist"));
}

TEST(Presenting, SpaceRunsADotOnBothPanes) {
    WindowDriver driver("rosenzweig-macarthur");
    const QImage portrait = driver.pane().grab().toImage();
    const QImage series = driver.pane(ChartKind::Time).grab().toImage();
    driver.keys(Qt::Key_Space);
    EXPECT_TRUE(QTest::qWaitFor(
        [&] {
            return driver.pane().grab().toImage() != portrait &&
                   driver.pane(ChartKind::Time).grab().toImage() != series;
        },
        60'000));
}

TEST(Presenting, APinKeepsThePictureOfItsOwnValues) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.enter("Value of K", "6");
    driver.chooseMenuItem("Pin this picture");
    driver.enter("Value of K", "3");
    const Snapshot& snapshot = driver.settle();
    EXPECT_TRUE(snapshot.cycles->cycles.empty());
    EXPECT_NEAR(snapshot.ghost->cycles->cycles.at(0).period, 22.537, 1e-3);
    EXPECT_THAT(driver.pane().axes().legend.at(0).text, Says(" = 6"));
}

TEST(Presenting, ALabelIsTypedAndDragged) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.chooseMenuItem("Add a label…");
    driver.enter("Text", "prey crash");
    driver.settle();
    const auto [x, y] = driver.scenario().annotations.at(0).at;
    WindowDriver::drag(driver.pane(), driver.pixel(x, y), driver.pixel(5, 4));
    EXPECT_NEAR(driver.scenario().annotations[0].at[0], 5, 0.03);
    EXPECT_NEAR(driver.scenario().annotations[0].at[1], 4, 0.03);
}

TEST(Appearance, TheLanguageAndTheThemeChangeInPlaceAndLoseNothing) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.enter("Value of K", "6");
    driver.chooseMenuItem("Dark");
    EXPECT_LT(qGray(driver.pane().grab().toImage().pixel(2, 2)), 60);
    driver.chooseMenuItem("Français");
    driver.settle();
    EXPECT_THAT(driver.text("headline"), testing::AllOf(Says("période"), Says("22,5")));
    EXPECT_THAT(driver.pane().axes().x.title, Says("proies"));
    EXPECT_EQ(stabilityName(Stability::Unstable), "instable");
    EXPECT_EQ(QCoreApplication::translate("QPlatformTheme", "Cancel"), "Annuler");
    driver.keys(QKeySequence::Undo);
    EXPECT_EQ(driver.scenario().parameters[0], 3);
}

TEST(Appearance, FrenchTabTitlesStayWholeInASmallWindow) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.chooseMenuItem("Français");
    driver.window().resize(1024, 768);
    driver.settle();
    const auto& tabs = driver.find<QTabBar>(TabStack::tr("Lower panes"));
    EXPECT_EQ(driver.window().width(), 1024);
    EXPECT_GE(tabs.width(), tabs.sizeHint().width());
}

TEST(Appearance, TheFrenchFitButtonsStayWholeInASmallWindow) {
    WindowDriver driver("kruger-elephants");
    driver.chooseMenuItem("Français");
    driver.window().resize(1024, 768);
    driver.settle();
    const auto& sheet = driver.find<FitSheet>();
    EXPECT_EQ(sheet.visibleRegion().boundingRect().width(), sheet.width());
}

TEST(Appearance, EveryControlHasANameForScreenReaders) {
    WindowDriver driver("kruger-elephants");
    int controls = 0;
    for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const bool control = (widget->focusPolicy() & Qt::TabFocus) != 0 && widget->isVisible();
        if (control && (button == nullptr || button->text().size() < 3)) {
            ++controls;
            EXPECT_FALSE(widget->accessibleName().isEmpty()) << widget->metaObject()->className();
        }
    }
    EXPECT_GT(controls, 10);
}

}  // namespace
}  // namespace phasescope
