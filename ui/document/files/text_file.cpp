#include "ui/document/files/text_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QSaveFile>

#include "core/model/decode_text.h"

namespace phasescope {

class TextFile {
    Q_DECLARE_TR_FUNCTIONS(TextFile)
};

FileText readTextFile(const QString& path, std::size_t byteLimit) {
    const QString shown = QDir::toNativeSeparators(path);
    QFile file(path);
    if (QFileInfo(path).isDir()) {
        return {.error = TextFile::tr("%1: this is a folder, not a file").arg(shown)};
    }
    if (!file.open(QIODevice::ReadOnly)) {
        return {.error = TextFile::tr("%1: cannot be opened: %2").arg(shown, file.errorString())};
    }
    const QByteArray bytes = file.read(static_cast<qint64>(byteLimit) + 1);
    if (file.error() != QFile::NoError) {
        return {.error = TextFile::tr("%1: cannot be read: %2").arg(shown, file.errorString())};
    }
    if (static_cast<std::size_t>(bytes.size()) > byteLimit) {
        return {.error = TextFile::tr("%1: the file is larger than the limit of %2 bytes")
                             .arg(shown, QString::number(byteLimit))};
    }
    return {.text = decodeText(bytes.toStdString())};
}

std::optional<QString> replaceFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Qt 6.4 commits in spite of an error in its last flush, so that flush is made here.
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() &&
        file.commit()) {
        return std::nullopt;
    }
    return TextFile::tr("%1: cannot be written: %2").arg(QDir::toNativeSeparators(path), file.errorString());
}

}  // namespace phasescope
