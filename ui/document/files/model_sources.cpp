#include "ui/document/files/model_sources.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>

namespace phasescope {

class ModelSources {
    Q_DECLARE_TR_FUNCTIONS(ModelSources)
};

namespace {

QFileInfoList lessonFiles() {
    return QDir(":/lessons").entryInfoList({"*.phasescope"}, QDir::Files, QDir::Name);
}

/// Files are named 01-enrichment.phasescope and so on.
QString lessonIdOf(const QFileInfo& file) {
    return file.completeBaseName().section('-', 1);
}

}  // namespace

QStringList libraryIds() {
    QStringList ids;
    for (const QFileInfo& file : QDir(":/models").entryInfoList({"*.model"})) {
        ids << file.completeBaseName();
    }
    ids.sort();
    return ids;
}

std::optional<std::string> libraryText(const QString& id) {
    QFile file(":/models/" + id + ".model");
    if (!libraryIds().contains(id) || !file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        return std::nullopt;
    }
    return file.readAll().toStdString();
}

QString openingModelId() {
    return "rosenzweig-macarthur";
}

std::string blankModelText() {
    const QString advice = ModelSources::tr("Type one equation a line. New names get a slider.");
    return "# " + advice.toStdString() + "\nx' = y\ny' = -x - a y\n\na = 0.4\nx(0) = 2\n";
}

QStringList lessonIds() {
    QStringList ids;
    for (const QFileInfo& file : lessonFiles()) {
        ids << lessonIdOf(file);
    }
    return ids;
}

QString lessonPath(const QString& id) {
    const qsizetype place = lessonIds().indexOf(id);
    return place < 0 ? QString() : lessonFiles().at(place).filePath();
}

}  // namespace phasescope
