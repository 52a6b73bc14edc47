#pragma once

#include <QObject>

#include "ui/export/figure.h"
#include "ui/panels/workbench.h"

namespace phasescope {

/// Brings models into the document and sends figures and tables out of it.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Workbench& bench, QWidget& window);

    void newModel();
    void browseLibrary();
    void chooseFileToOpen();
    void openFile(const QString& path);

    void exportFigure(const std::vector<ChartKind>& panes);
    void exportBranches();

signals:
    /// Empty once the trouble is over.
    void failed(const QString& message);
    void done(const QString& message);
    void editingWanted();

private:
    void openText(const std::string& text, const QString& name);
    void chooseFileToWrite(const QStringList& filters, const std::function<void(const QString&)>& write);
    void save(const QString& path, const QByteArray& bytes);

    const Workbench& bench_;
    QWidget& window_;
};

}  // namespace phasescope
