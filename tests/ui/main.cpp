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
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("PhasescopeTests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    testing::UnitTest::GetInstance()->listeners().Append(new phasescope::FreshUser);
    return RUN_ALL_TESTS();
}
