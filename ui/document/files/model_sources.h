#pragma once

#include <optional>
#include <string>

#include <QStringList>

namespace phasescope {

/// The ids of the models that come with the program, in alphabetical order.
QStringList libraryIds();
std::optional<std::string> libraryText(const QString& id);

/// The model that the window opens on.
QString openingModelId();

/// What "New model" starts from.
std::string blankModelText();

/// The lessons that come with it, in the order of a course.
QStringList lessonIds();
/// Empty if there is no such lesson.
QString lessonPath(const QString& id);

}  // namespace phasescope
