#pragma once

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace phasescope {

struct ProgramRun {
    int status = -1;
    std::string out;
    std::string errors;

    QJsonDocument json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)); }
};

/// Runs the real program in a folder of its own, with no display.
class Program : public testing::Test {
protected:
    Program() {
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        environment.insert("LC_ALL", "C.UTF-8");
        environment.insert("LANGUAGE", "en");
        environment.insert("XDG_CONFIG_HOME", folder.filePath("config"));
        environment.insert("XDG_DATA_HOME", folder.filePath("data"));
    }

    ProgramRun run(const QString& arguments) const {
        QProcess process;
        process.setWorkingDirectory(folder.path());
        process.setProcessEnvironment(environment);
        const QStringList words =
            launcher + QStringList(PHASESCOPE_PROGRAM) + QProcess::splitCommand(arguments);
        process.start(words.front(), words.mid(1));
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(), process.readAllStandardError().toStdString()};
    }

    void expectRefusal(const QString& arguments, const std::string& message) const {
        const ProgramRun result = run(arguments);
        EXPECT_EQ(result.status, 2) << qPrintable(arguments);
        EXPECT_EQ(result.out, "");
        EXPECT_THAT(result.errors, testing::HasSubstr(message));
    }

    void expectWindowToStayOpen(const QString& arguments) const {
        QProcessEnvironment offscreen = environment;
        offscreen.insert("QT_QPA_PLATFORM", "offscreen");
        QProcess window;
        window.setWorkingDirectory(folder.path());
        window.setProcessEnvironment(offscreen);
        window.start(PHASESCOPE_PROGRAM, QProcess::splitCommand(arguments));
        window.waitForFinished(2000);
        EXPECT_EQ(window.state(), QProcess::Running) << window.readAllStandardError().toStdString();
        window.kill();
        window.waitForFinished();
    }

    QString printed(const QString& arguments) const { return QString::fromStdString(run(arguments).out); }

    /// As the help lists them.
    QStringList commandNames() const {
        QStringList names;
        for (const QString& line :
             printed("--help").section("\nCommands", 1).section("\n\n", 0, 0).split("\n  ").mid(1)) {
            if (!line.startsWith(' ')) {
                names << line.section(' ', 0, 0);
            }
        }
        return names;
    }

    void write(const QString& name, const QByteArray& bytes) const {
        QFile file(folder.filePath(name));
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(bytes);
    }

    QByteArray read(const QString& name) const {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QStringList launcher;  ///< a command that starts the program
    QTemporaryDir folder;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
};

}  // namespace phasescope
