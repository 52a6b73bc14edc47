#include "ui/document/files/recovery.h"

#include <utility>

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "ui/document/files/document_file.h"
#include "ui/document/saved_work.h"

namespace phasescope {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

}  // namespace

Recovery::Recovery(const Document& document, QObject* parent)
    : QObject(parent),
      document_(document),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".phasescope")),
      lock_(path_ + ".lock") {
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Recovery::update);
    const auto schedule = [this] {
        // Not in mid-drag, where waiting for the disk would cost a frame.
        if (!delay_.isActive() && !document_.inGesture()) {
            delay_.start();
        }
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::gestureEnded, this, schedule);
}

Recovery::~Recovery() {
    QFile::remove(path_);
}

bool Recovery::update() {
    if (!isUnsaved(document_.state())) {
        QFile::remove(path_);
        return true;
    }
    if (!lock_.isLocked()) {
        recoveryFolder().mkpath(".");
        lock_.tryLock(0);
    }
    const std::optional<QString> error = saveDocument(document_.state(), path_);
    if (!std::exchange(failing_, error.has_value()) && error) {
        emit failed(tr("Your work is not being saved automatically. %1").arg(*error));
    }
    return !error;
}

QStringList Recovery::abandonedCopies() {
    QStringList paths;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.phasescope"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);  // a lock is stale when its owner is gone, never by age
        if (lock.tryLock(0)) {
            paths << file.filePath();
        }
    }
    return paths;
}

}  // namespace phasescope
