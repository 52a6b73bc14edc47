#pragma once

#include <QLockFile>
#include <QObject>
#include <QTimer>

#include "ui/document/document.h"

namespace phasescope {

/// Keeps a copy of unsaved work on disk, a second behind at most, and removes it at a clean end.
/// A copy whose lock no running program holds was left by one that was killed.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(const Document& document, QObject* parent = nullptr);
    ~Recovery() override;

    /// Writes the copy or removes it, as the document now needs. False if it could not be written.
    bool update();

    /// The copies that killed programs left, newest first.
    static QStringList abandonedCopies();

signals:
    void failed(const QString& message);

private:
    const Document& document_;
    QString path_;
    QLockFile lock_;
    QTimer delay_;
    bool failing_ = false;
};

}  // namespace phasescope
