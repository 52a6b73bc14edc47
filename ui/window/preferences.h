#pragma once

#include <optional>

#include <QStringList>

#include "ui/style/theme.h"
#include "ui/text/language.h"

class QSplitter;

namespace phasescope {

// What is remembered from one run to the next.

/// Absent until the user chooses one: the system's is followed.
std::optional<Language> chosenLanguage();
void chooseLanguage(std::optional<Language> language);

Colours chosenColours();
void chooseColours(Colours colours);

/// Newest first.
QStringList recentFiles();
void addRecentFile(const QString& path);

QByteArray rememberedGeometry();
void rememberGeometry(const QByteArray& geometry);

/// Gives the splitter the sizes that the user last dragged it to under this name, and keeps any new ones.
/// Returns whether there were some.
bool rememberSizes(QSplitter& splitter, const QString& name);

}  // namespace phasescope
