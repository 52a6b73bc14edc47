#include <optional>

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <gtest/gtest.h>

#include "ui/text/language.h"
#include "ui/window/look.h"

namespace phasescope {
namespace {

/// Each test begins as a new user's first run would.
class FreshUser : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override {
        QSettings().clear();
        useLanguage(Language::English);
        applyLook({});
    }
};

}  // namespace
}  // namespace phasescope

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    // A test that kills the program runs it in a child, which must find the same home.
    std::optional<QTemporaryDir> folder;
    if (!qEnvironmentVariableIsSet("PHASESCOPE_TEST_HOME")) {
        qputenv("PHASESCOPE_TEST_HOME", folder.emplace().path().toLocal8Bit());
    }
    const QString home = qEnvironmentVariable("PHASESCOPE_TEST_HOME");
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_DATA_HOME", home.toLocal8Bit());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("PhasescopeTests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
    testing::UnitTest::GetInstance()->listeners().Append(new phasescope::FreshUser);
    return RUN_ALL_TESTS();
}
