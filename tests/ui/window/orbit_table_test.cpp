#include <cmath>

#include <QFile>
#include <QTemporaryDir>

#include "tests/ui/window_driver.h"
#include "ui/panels/controls/notice_bar.h"
#include "ui/panels/exporting/rows_dialog.h"

namespace phasescope {
namespace {

class OrbitTable : public testing::Test {
protected:
    /// Names the file in the open file dialog, and returns the rows below the header.
    std::vector<State> savedRows(WindowDriver& driver) {
        QFile file(folder_.filePath("orbits.csv"));
        driver.enter("fileNameEdit", file.fileName());
        EXPECT_TRUE(QTest::qWaitFor([&] { return file.exists(); }, 120'000));
        EXPECT_TRUE(file.open(QIODevice::ReadOnly));
        std::vector<State> rows;
        for (const QByteArray& line : file.readAll().trimmed().split('\n').mid(1)) {
            State& cells = rows.emplace_back();
            for (const QByteArray& cell : line.split(',')) {
                cells.push_back(cell.toDouble());
            }
        }
        return rows;
    }

    /// Opens the dialog, types the time between rows, and presses Enter.
    static void askForRowsEvery(WindowDriver& driver, const QString& time) {
        driver.chooseMenuItem("Export the orbits as CSV…");
        driver.enter("Time between rows", time);
    }

private:
    QTemporaryDir folder_;
};

constexpr const char* kTwoLogisticOrbits =
    "N' = N*(1 - N)\ninit N=0.25\n#: start N=0.5\n#: range N 0 2\n@ total=2.2";

void expectLogisticRows(const std::vector<State>& rows, double tolerance) {
    for (const State& cells : rows) {
        const double start = 0.25 * cells.at(0);
        EXPECT_NEAR(cells.at(2), 1 / (1 + (1 / start - 1) * std::exp(-cells.at(1))), tolerance);
    }
}

std::vector<double> timesOfOrbit(const std::vector<State>& rows, double orbit) {
    std::vector<double> times;
    for (const State& cells : rows) {
        if (cells.at(0) == orbit) {
            times.push_back(cells.at(1));
        }
    }
    return times;
}

TEST_F(OrbitTable, HasRowsAtTheTimesTypedForEveryOrbit) {
    WindowDriver driver(kTwoLogisticOrbits);
    askForRowsEvery(driver, "0,5");
    const std::vector<State> rows = savedRows(driver);
    EXPECT_EQ(timesOfOrbit(rows, 1), (std::vector{0.0, 0.5, 1.0, 1.5, 2.0, 2.2}));
    EXPECT_EQ(timesOfOrbit(rows, 2), timesOfOrbit(rows, 1));
    expectLogisticRows(rows, 1e-8);
}

TEST_F(OrbitTable, CountsThePastBackFromTheStart) {
    WindowDriver driver(kTwoLogisticOrbits);
    driver.chooseMenuItem("Orbits backward too");
    askForRowsEvery(driver, "1");
    const std::vector<State> rows = savedRows(driver);
    EXPECT_EQ(timesOfOrbit(rows, 2), (std::vector{-2.2, -2.0, -1.0, 0.0, 1.0, 2.0, 2.2}));
    expectLogisticRows(rows, 1e-8);
}

TEST_F(OrbitTable, RefusesATimeThatWillNotDoAndCanStillGiveThePointsDrawn) {
    WindowDriver driver(kTwoLogisticOrbits);
    askForRowsEvery(driver, "0");
    EXPECT_THAT(driver.text("rowsProblem"), Says("positive number"));
    driver.enter("Time between rows", "2e-6");  // within the limit for one orbit, but not for two
    EXPECT_THAT(driver.text("rowsProblem"), Says("limit of 2000000 rows"));
    driver.clickButton("Save…");
    EXPECT_TRUE(driver.find<RowsDialog>().isVisible());

    driver.clickButton("A row for each point that is drawn");
    EXPECT_EQ(driver.text("rowsProblem"), "");
    driver.clickButton("Save…");
    const std::vector<State> rows = savedRows(driver);
    EXPECT_EQ(timesOfOrbit(rows, 1), driver.settle().orbits[0]->forward.times);
    expectLogisticRows(rows, 1e-5);
}

TEST_F(OrbitTable, SaysWhenAnOrbitEndsEarly) {
    WindowDriver driver("x' = x^2\ninit x=1\n#: range x 0 5\n@ total=2");
    askForRowsEvery(driver, "0.3");
    const std::vector<State> rows = savedRows(driver);
    EXPECT_NEAR(rows.at(3).at(2), 1 / (1 - 0.9), 1e-6);
    EXPECT_THAT(driver.find<NoticeBar>().message(), Says("orbit 1 ends early. The orbit blew up at t = 1."));
}

}  // namespace
}  // namespace phasescope
