#pragma once

#include <optional>

#include <QByteArray>
#include <QStringList>

#include "ui/document/document_state.h"

namespace phasescope {

constexpr int kDocumentVersion = 1;
constexpr std::size_t kDocumentBytes = 50'000'000;

struct LoadedDocument {
    std::optional<DocumentState> state;
    QString error;  ///< names the file, the place and the cause
};

/// As docs/document-format.md describes it.
QByteArray encodeDocument(const DocumentState& state);
LoadedDocument decodeDocument(const QByteArray& bytes, const QString& name);

LoadedDocument loadDocument(const QString& path);
bool isDocumentPath(const QString& path);

/// The lessons that come with the program, in the order of a course.
QStringList lessonIds();
/// Empty if there is no such lesson.
QString lessonPath(const QString& id);

}  // namespace phasescope
