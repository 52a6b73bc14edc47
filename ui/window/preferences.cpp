#include "ui/window/preferences.h"

#include <algorithm>

#include <QSettings>
#include <QSplitter>

namespace phasescope {
namespace {

constexpr qsizetype kRecentFiles = 8;

QStringList colourNames() {
    return {"light", "dark", "high-contrast"};
}

}  // namespace

std::optional<Language> chosenLanguage() {
    return languageNamed(QSettings().value("language").toString());
}

void chooseLanguage(std::optional<Language> language) {
    QSettings().setValue("language", !language ? "" : language == Language::French ? "fr" : "en");
}

Colours chosenColours() {
    return static_cast<Colours>(
        std::max<qsizetype>(0, colourNames().indexOf(QSettings().value("theme").toString())));
}

void chooseColours(Colours colours) {
    QSettings().setValue("theme", colourNames()[static_cast<int>(colours)]);
}

QStringList recentFiles() {
    return QSettings().value("recent").toStringList();
}

void addRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, kRecentFiles));
}

QByteArray rememberedGeometry() {
    return QSettings().value("layout/geometry").toByteArray();
}

void rememberGeometry(const QByteArray& geometry) {
    QSettings().setValue("layout/geometry", geometry);
}

bool rememberSizes(QSplitter& splitter, const QString& name) {
    QObject::connect(&splitter, &QSplitter::splitterMoved, &splitter,
                     [&splitter, name] { QSettings().setValue("layout/" + name, splitter.saveState()); });
    return splitter.restoreState(QSettings().value("layout/" + name).toByteArray());
}

}  // namespace phasescope
