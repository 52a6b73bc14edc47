#include <QRegularExpression>
#include <QStandardPaths>

#include "tests/app/markdown.h"
#include "tests/app/program.h"

namespace phasescope {
namespace {

class Help : public Program {
protected:
    /// The window has no name.
    QStringList everyCommand() const { return QStringList{""} + commandNames(); }

    QStringList longOptionsOf(const QString& command) const {
        return captures(captures(printed(command + " --help"), R"(^  (-\S+(?: -\S+)*))").join(' '),
                        "(--[a-z-]+)");
    }

    /// What Bash offers for the last word of the line.
    QStringList completions(const QString& line) const {
        QProcess bash;
        bash.setWorkingDirectory(folder.path());
        bash.start("bash",
                   QStringList{"-c",
                               R"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                                          _phasescope "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}")",
                               sourceRoot().filePath("packaging/unix/phasescope.bash"), PHASESCOPE_PROGRAM} +
                       line.split(' '));
        bash.waitForFinished(-1);
        return QString::fromUtf8(bash.readAllStandardOutput()).simplified().split(' ', Qt::SkipEmptyParts);
    }
};

TEST_F(Help, PlaceholdersAreTranslated) {
    const QStringList sameInFrench{"EXPR", "POINTS", "ID", "DT"};
    for (const QString& command : everyCommand()) {
        const QString french = printed(command + " --help --lang fr");
        const QString english = printed(command + " --help");
        const QString syntax = english.section('\n', 0, 0) + captures(english, "(<.*?>)").join("");
        for (const QString& word : captures(syntax, R"(\b([A-Z]{2,})\b)")) {
            EXPECT_TRUE(sameInFrench.contains(word) ||
                        !french.contains(QRegularExpression("\\b" + word + "\\b",
                                                            QRegularExpression::UseUnicodePropertiesOption)))
                << word.toStdString();
        }
    }
    EXPECT_TRUE(printed("fit --help --lang fr").contains("--set <NOM=VALEUR>"));
}

TEST_F(Help, TheManPageHasEveryOptionUnderItsCommand) {
    const QStringList commands = everyCommand();
    for (const QString language : {"en", "fr"}) {
        const QStringList parts = printed("--man --lang " + language).replace("\\-", "-").split("\n.SS ");
        ASSERT_EQ(parts.size(), commands.size());
        for (qsizetype i = 0; i < commands.size(); ++i) {
            const QString terms = captures(parts[i], R"(^\.B (.*)$)").join(' ');
            EXPECT_EQ(captures(terms, "(--[a-z-]+)"), longOptionsOf(commands[i]))
                << commands[i].toStdString();
        }
    }
}

TEST_F(Help, BashCompletesCommandsOptionsChoicesModelsAndFiles) {
    if (QStandardPaths::findExecutable("bash").isEmpty()) {
        GTEST_SKIP() << "there is no Bash";
    }
    for (const QString& command : everyCommand()) {
        EXPECT_EQ(completions((command + " --").trimmed()), longOptionsOf(command)) << command.toStdString();
    }
    write("mine.ode", "x' = -x\n");
    EXPECT_EQ(completions("ana"), QStringList{"analyze"});
    EXPECT_EQ(completions("sweep rosen"), QStringList{"rosenzweig-macarthur"});
    EXPECT_EQ(completions("models --source lor"), QStringList{"lorenz"});
    EXPECT_EQ(completions("render min"), QStringList{"mine.ode"});
    EXPECT_EQ(completions("render sir -o m"), QStringList{"mine.ode"});
    EXPECT_EQ(completions("simulate sir --method "), (QStringList{"auto", "euler", "heun", "rk4"}));
    EXPECT_EQ(completions("simulate sir --until "), QStringList());
}

TEST_F(Program, TheDesktopEntryOpensAWindowEvenOnAFaultyFile) {
    write("faulty.ode", "x' = (\n");
    environment.insert("QT_QPA_PLATFORM", "offscreen");
    EXPECT_THAT(run("faulty.ode").errors, testing::HasSubstr("faulty.ode:1"));
    EXPECT_EQ(run("--open faulty.ode --set K=6").status, 2);
    const QString arguments =
        captures(sourceText("packaging/unix/phasescope.desktop"), "^Exec=phasescope (.*)$").at(0);
    expectWindowToStayOpen(QString(arguments).replace("%f", "faulty.ode"));
    expectWindowToStayOpen(QString(arguments).remove("%f"));
}

TEST_F(Help, ThePackagesDataHasTheProgramsVersion) {
    const QStringList version{printed("--version").trimmed().section(' ', 1)};
    EXPECT_EQ(captures(sourceText("packaging/debian/changelog"), R"(\Aphasescope \((.*)\))"), version);
    EXPECT_EQ(captures(sourceText("packaging/unix/phasescope.metainfo.xml"),
                       R"re(<releases>\s*<release version="([^"]*)")re"),
              version);
}

}  // namespace
}  // namespace phasescope
