#pragma once

#include <optional>

#include <QByteArray>
#include <QString>

#include "ui/document/document_state.h"

namespace phasescope {

constexpr int kDocumentVersion = 1;

struct LoadedDocument {
    std::optional<DocumentState> state;
    QString error;  ///< names the file, the place and the cause
};

/// As docs/document-format.md describes it.
QByteArray encodeDocument(const DocumentState& state);
LoadedDocument decodeDocument(const QByteArray& bytes, const QString& name);

LoadedDocument loadDocument(const QString& path);
/// Why it failed, or nothing. It writes nothing that could not be opened again.
std::optional<QString> saveDocument(const DocumentState& state, const QString& path);
bool isDocumentPath(const QString& path);

}  // namespace phasescope
