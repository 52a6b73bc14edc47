#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include "core/integrate/orbit.h"
#include "tests/library/library.h"

namespace phasescope {
namespace {

/// The rows that XPPAUT writes for a model's text: the time, then each variable.
std::vector<State> rowsFromXppaut(const QString& program, const std::string& source) {
    const QTemporaryDir folder;
    // Without a display it runs each preset in turn, so the first must be one that changes nothing.
    std::ofstream(folder.filePath("model.ode").toStdString(), std::ios::binary) << "set opening {nout=1}\n"
                                                                                << source;
    QProcess xppaut;
    xppaut.setWorkingDirectory(folder.path());
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("HOME", folder.path());  // away from the user's .xpprc
    xppaut.setProcessEnvironment(environment);
    xppaut.setStandardInputFile(QProcess::nullDevice());
    xppaut.start(program, {"model.ode", "-silent"});
    EXPECT_TRUE(xppaut.waitForFinished());

    std::vector<State> rows;
    QFile output(folder.filePath("opening.dat"));
    EXPECT_TRUE(output.open(QIODevice::ReadOnly)) << xppaut.readAll().toStdString();
    while (output.isOpen() && !output.atEnd()) {
        State& row = rows.emplace_back();
        for (const QByteArray& cell : output.readLine().simplified().split(' ')) {
            row.push_back(cell.toDouble());
        }
    }
    return rows;
}

/// XPPAUT takes RK4 steps of `dt`, and stores single-precision numbers.
TEST_P(EachModel, GivesTheSameOrbitInXppaut) {
    const QString program = QStandardPaths::findExecutable("xppaut");
    if (program.isEmpty()) {
        GTEST_SKIP() << "xppaut is not installed";
    }
    const std::vector<State> rows = rowsFromXppaut(program, model.source);
    OrbitOptions options;
    options.startTime = model.startTime;
    options.endTime = model.startTime + model.duration;
    options.method = Method::Rk4;
    options.step = model.step;
    const Orbit orbit = integrate(model, model.parameterValues(), model.initialState(), options);

    // Chaos would magnify rounding error over the whole span, and XPPAUT does not hold a stock at zero.
    const std::size_t compared = orbit.size() / 3;
    ASSERT_GT(compared, 30U);
    ASSERT_GE(rows.size(), compared);
    for (std::size_t k = 0; k < compared; ++k) {
        ASSERT_GT(rows[k].size(), model.dimension());
        ASSERT_NEAR(rows[k][0], orbit.times[k], 1e-6 * options.endTime);
        for (std::size_t i = 0; i < model.dimension(); ++i) {
            ASSERT_NEAR(rows[k][i + 1], orbit.state(k)[i], 1e-6 * model.variables[i].view.width()) << k;
        }
    }
}

}  // namespace
}  // namespace phasescope
