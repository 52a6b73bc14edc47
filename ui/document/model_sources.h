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

struct FileText {
    std::optional<std::string> text;  ///< UTF-8, whatever the file's encoding
    QString error;                    ///< names the file and the cause
};

FileText readTextFile(const QString& path, std::size_t byteLimit);

/// Replaces the file whole or not at all. Returns why it failed, or nothing.
std::optional<QString> replaceFile(const QString& path, const QByteArray& bytes);

}  // namespace phasescope
