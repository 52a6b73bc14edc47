#include <cmath>

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>

#include "tests/ui/window_driver.h"
#include "ui/panels/course/checklists.h"
#include "ui/panels/results/equilibria_list.h"

namespace phasescope {
namespace {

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

}  // namespace
}  // namespace phasescope
