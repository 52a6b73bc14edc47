#include <QApplication>
#include <QStandardPaths>

#include <gtest/gtest.h>

#include "ui/text/language.h"
#include "ui/window/look.h"

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    phasescope::useLanguage(phasescope::Language::English);
    phasescope::applyLook({});
    return RUN_ALL_TESTS();
}
