#pragma once

#include <optional>
#include <string>

#include <QString>

namespace phasescope {

struct FileText {
    std::optional<std::string> text;  ///< UTF-8, whatever the file's encoding
    QString error;                    ///< names the file and the cause
};

FileText readTextFile(const QString& path, std::size_t byteLimit);

/// Replaces the file whole or not at all. Returns why it failed, or nothing.
std::optional<QString> replaceFile(const QString& path, const QByteArray& bytes);

}  // namespace phasescope
