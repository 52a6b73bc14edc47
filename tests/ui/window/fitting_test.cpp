#include <cmath>

#include <QClipboard>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QToolButton>

#include "tests/ui/window_driver.h"
#include "ui/panels/controls/notice_bar.h"

namespace phasescope {
namespace {

double valueOf(const WindowDriver& driver, const char* name) {
    return driver.scenario().parameters[driver.scenario().model->findParameter(name).value()];
}

void runFit(WindowDriver& driver) {
    const int before = driver.undoSteps();
    driver.clickButton("Fit");
    ASSERT_TRUE(QTest::qWaitFor([&] { return driver.undoSteps() > before; }, 120'000));
    driver.settle();
}

TEST(Fitting, TheCensusIsFittedAndOneUndoRevertsIt) {
    WindowDriver driver("kruger-elephants");
    const Scenario before = driver.scenario();
    const QString misfit = driver.text("misfit");
    runFit(driver);
    EXPECT_NEAR(valueOf(driver, "r"), 0.1967, 2e-4);
    EXPECT_EQ(driver.text("estimate K"), "7177 ± 140");
    EXPECT_EQ(driver.text("misfit"), "Sum of squares: 503900");
    driver.keys(QKeySequence::Undo);
    driver.settle();
    EXPECT_TRUE(driver.scenario() == before);
    EXPECT_EQ(driver.text("misfit"), misfit);
    EXPECT_EQ(driver.text("estimate K"), "7500");

    driver.clickButton("Logit regression");
    driver.settle();
    EXPECT_NEAR(valueOf(driver, "r"), 0.1325, 1e-4);
    EXPECT_TRUE(driver.pane(ChartKind::Logit).hasChart());
}

TEST(Fitting, APastedTableWarnsOfParametersThatItCannotTellApart) {
    WindowDriver driver("N' = a*b*N\npar a=1, b=1\ninit N=1");
    QApplication::clipboard()->setText(
        "année\teffectif\r\n2000\t1,5\r\n2001\t3\r\n2002\t6,1\r\n2003\t12\r\n2004\t24\r\n");
    driver.keys(QKeySequence::Paste);
    driver.settle();
    EXPECT_EQ(driver.scenario().timeSpan(), (Range{2000, 2004}));
    runFit(driver);
    EXPECT_NEAR(valueOf(driver, "a") * valueOf(driver, "b"), std::log(2), 0.01);
    EXPECT_THAT(driver.text("fitOutcome"), Says("cannot tell"));

    QApplication::clipboard()->setText("no numbers here");
    driver.keys(QKeySequence::Paste);
    EXPECT_NE(driver.find<NoticeBar>().message(), "");
    EXPECT_EQ(driver.settle().data->table->observations.size(), 5U);
}

TEST(Fitting, TheUserCorrectsWhichColumnIsWhich) {
    WindowDriver driver("x' = -x\ny' = -y");
    QApplication::clipboard()->setText("0,10,1\n1,20,2\n2,30,3\n");
    driver.keys(QKeySequence::Paste);
    driver.settle();
    driver.clickButton("Table…");
    QTest::keyClick(&driver.find<QComboBox>("What column 3 holds"), Qt::Key_Home);
    driver.settle();
    QTest::keyClick(&driver.find<QComboBox>("What column 2 holds"), Qt::Key_End);
    EXPECT_EQ(driver.settle().data->table->observations, (Observations{{0, 1, 10}, {1, 1, 20}, {2, 1, 30}}));
}

TEST(Fitting, TheUserMendsABadCellWhereItIsMarked) {
    WindowDriver driver("x' = -x");
    QApplication::clipboard()->setText("t x\n0 1\u00A0000\n1 98O\n2 900\n");
    driver.keys(QKeySequence::Paste);
    driver.settle();
    EXPECT_THAT(driver.text("tableSummary"), Says("Line 3, cell 2"));
    driver.clickButton("Table…");
    auto& text = driver.find<QPlainTextEdit>("Text of the table");
    QTest::keyClick(&text, Qt::Key_Backspace);
    QTest::keyClicks(&text, "0");
    EXPECT_EQ(driver.settle().data->table->observations,
              (Observations{{0, 0, 1000}, {1, 0, 980}, {2, 0, 900}}));
}

TEST(Fitting, TheUserHasSeriesGatheredAndThenSwapsThem) {
    WindowDriver driver("x' = -x\ny' = -y");
    QApplication::clipboard()->setText("t,tree,count\n0,oak,1\n0,ash,2\n1,oak,3\n1,ash,4\n");
    driver.keys(QKeySequence::Paste);
    EXPECT_TRUE(driver.settle().data->table->problem);
    driver.clickButton("Table…");
    QTest::keyClick(&driver.find<QComboBox>("Series"), Qt::Key_End);
    driver.settle();
    QTest::keyClick(&driver.find<QComboBox>("What column 2 holds"), Qt::Key_Down);
    driver.settle();
    QTest::keyClick(&driver.find<QComboBox>("What column 3 holds"), Qt::Key_Up);
    EXPECT_EQ(driver.settle().data->table->observations,
              (Observations{{0, 0, 1}, {0, 1, 2}, {1, 0, 3}, {1, 1, 4}}));
}

TEST(Fitting, ACancelledFitChangesNothing) {
    WindowDriver driver("kruger-elephants");
    auto& button = driver.find<QToolButton>("Fit");
    // Straight to the button, so that no result can arrive between the two presses.
    QTest::mouseClick(&button, Qt::LeftButton);
    EXPECT_EQ(button.text(), "Cancel");
    QTest::mouseClick(&button, Qt::LeftButton);
    driver.clickButton("Fit K");
    runFit(driver);
    EXPECT_EQ(valueOf(driver, "K"), 7500);
    EXPECT_EQ(driver.undoSteps(), 2);
}

TEST(Fitting, ACancelledFitDoesNotBringBackTheErrorsOfAnother) {
    WindowDriver driver("kruger-elephants");
    runFit(driver);
    QTest::keyClick(&driver.find<QComboBox>("Scale of the misfit"), Qt::Key_End);
    driver.settle();
    auto& button = driver.find<QToolButton>("Fit");
    QTest::mouseClick(&button, Qt::LeftButton);
    QTest::mouseClick(&button, Qt::LeftButton);
    driver.chooseMenuItem("Zoom out");
    driver.settle();
    EXPECT_EQ(driver.text("estimate K"), "7177");
}

TEST(Fitting, PastingNothingSaysWhatToDo) {
    WindowDriver driver("logistic");
    QApplication::clipboard()->clear();
    driver.keys(QKeySequence::Paste);
    EXPECT_THAT(driver.find<NoticeBar>().message(), Says("Copy the cells"));
}

TEST(Fitting, AModelFarFromTheDataDoesNotFlattenThem) {
    WindowDriver driver("x' = x\ny' = -y");
    QApplication::clipboard()->setText("t\tx\ty\n0\t30\t40\n3\t80\t60\n6\t50\t20\n");
    driver.keys(QKeySequence::Paste);
    EXPECT_GT(driver.settle().shownOrbit()->forward.last()[0], 12'000);
    EXPECT_LE(driver.pane(ChartKind::Time).axes().y.range.high, 250);
}

}  // namespace
}  // namespace phasescope
