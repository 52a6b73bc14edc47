#include <algorithm>
#include <cmath>

#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSlider>
#include <QToolButton>

#include "tests/ui/window_driver.h"
#include "ui/panels/controls/notice_bar.h"
#include "ui/panels/course/checklists.h"
#include "ui/panels/results/equilibria_list.h"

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

TEST(Library, SearchFindsAModelAndTheEngineDrawsItsThumbnail) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.keys(Qt::CTRL | Qt::Key_L);
    QTest::keyClicks(&driver.find<QLineEdit>("Search"), "budworm");
    const QListWidgetItem* item = driver.find<QListWidget>().currentItem();
    EXPECT_TRUE(QTest::qWaitFor(
        [item] {
            const QImage picture = item->icon().pixmap(132, 96).toImage();
            return picture.pixel(0, 0) != picture.pixel(2, 2);
        },
        120'000));
    QTest::keyClick(&driver.find<QLineEdit>("Search"), Qt::Key_Return);
    EXPECT_THAT(driver.text("title"), Says("udworm"));
}

TEST(Library, SearchTakesThePlainApostropheOfAKeyboard) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.keys(Qt::CTRL | Qt::Key_L);
    driver.enter("Search", "volterra's fishing");
    EXPECT_EQ(driver.text("title"), "Volterra’s fishing");
}

TEST(Builder, GivesAnOrdinaryModelAndRefusesABrokenPart) {
    WindowDriver driver("lotka-volterra");
    driver.chooseMenuItem("Build a predator–prey model…");
    auto& response = driver.find<QLineEdit>("Prey eaten by one predator, as a function of x");
    response.selectAll();
    QTest::keyClicks(&response, "a*(1 - exp(-x)");
    EXPECT_THAT(driver.text("builderProblem"), Says("Functional response"));
    QTest::keyClicks(&response, ")");
    driver.clickButton("Open");
    EXPECT_NE(driver.scenario().model->source.find("exp(-x)"), std::string::npos);
    EXPECT_EQ(driver.settle().model().dimension(), 2U);
}

TEST(Kolmogorov, TheChecklistFollowsTheCapacity) {
    WindowDriver driver("rosenzweig-macarthur");
    driver.chooseMenuItem("Kolmogorov’s conditions");
    driver.settle();
    EXPECT_EQ(driver.find<KolmogorovView>().accessibleDescription(), "C < B, so the species coexist.");
    driver.enter("Value of K", "1.2");
    driver.settle();
    EXPECT_THAT(driver.find<KolmogorovView>().accessibleDescription(), Says("predators die out"));
}

TEST(Rates, ATypedExpressionIsPlottedAlongTheStableEquilibrium) {
    WindowDriver driver("N' = N*(1 - N) - E*N\npar E=0.2\n#: range E 0 0.9\n#: range N 0 1.2");
    driver.chooseMenuItem("Rates");
    driver.enter("Expressions to plot", "E N");
    QTest::keyClick(&driver.find<QComboBox>("Along the axis"), Qt::Key_End);
    const Polyline& yield = driver.settle().rates->curves.at(0).at(0);
    ASSERT_GT(yield.size(), 5U);
    for (const auto& [effort, caught] : yield) {
        EXPECT_NEAR(caught, effort * (1 - effort), 1e-8);
    }
}

TEST(Harvesting, FishingRaisesThePreysMean) {
    WindowDriver driver("volterra-fishing");
    EXPECT_NEAR(driver.settle().fate->cycle->mean[0], 7.5e6, 1e3);
    driver.enter("Value of f", "0.2");
    EXPECT_NEAR(driver.settle().fate->cycle->mean[0], 1e7, 1e3);
}

TEST(Harvesting, ACollapseThatTheSentenceNamesIsListed) {
    WindowDriver driver("constant-harvest");
    EXPECT_EQ(driver.find<EquilibriaList>().rows().back().name, "Collapse");
}

TEST(Methods, TheStepFollowsItsSliderAndTheOrdersAreMeasured) {
    WindowDriver driver("x' = -y\ny' = x\ninit x=1\n@ total=4");
    driver.chooseMenuItem("Compare numerical methods");
    driver.enter("Step", "0.5");
    const Orbit& euler = driver.settle().methods->runs[0].orbit;
    EXPECT_NEAR(std::hypot(euler.last()[0], euler.last()[1]), std::pow(1.25, 4), 1e-12);
    QTest::keyClick(&driver.find<QSlider>("Step"), Qt::Key_PageDown);
    EXPECT_LT(driver.scenario().step, 0.3);
    driver.clickTab("Orders");
    const MethodOrders& orders = *driver.settle().orders;
    EXPECT_NEAR(orders[0].order.value(), 1, 0.1);
    EXPECT_NEAR(orders[1].order.value(), 2, 0.1);
    EXPECT_NEAR(orders[2].order.value(), 4, 0.1);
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

}  // namespace
}  // namespace phasescope
