#include "tests/library/xppaut.h"

#include <fstream>

#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace phasescope {

bool hasXppaut() {
    return !QStandardPaths::findExecutable("xppaut").isEmpty();
}

std::vector<State> rowsFromXppaut(const std::string& source) {
    const QTemporaryDir folder;
    // Without a display it runs each preset in turn, so the first must be one that changes nothing.
    std::ofstream(folder.filePath("model.ode").toStdString(), std::ios::binary) << "set opening {}\n"
                                                                                << source;
    QProcess xppaut;
    xppaut.setWorkingDirectory(folder.path());
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("HOME", folder.path());  // away from the user's .xpprc
    xppaut.setProcessEnvironment(environment);
    xppaut.setStandardInputFile(QProcess::nullDevice());
    xppaut.start("xppaut", {"model.ode", "-silent"});
    EXPECT_TRUE(xppaut.waitForFinished());

    std::vector<State> rows;
    QFile output(folder.filePath("opening.dat"));
    for (const bool ran = output.open(QIODevice::ReadOnly); ran && !output.atEnd();) {
        State& row = rows.emplace_back();
        for (const QByteArray& cell : output.readLine().simplified().split(' ')) {
            row.push_back(cell.toDouble());
        }
    }
    return rows;
}

}  // namespace phasescope
