#pragma once

#include <QObject>

#include "ui/panels/workbench.h"

class QAction;
class QMainWindow;

namespace phasescope {

class ChartArea;
class FileCommands;
class Sidebar;

/// The menus, the toolbar and the portrait's context menu.
class Menus : public QObject {
    Q_OBJECT

public:
    struct Parts {
        QMainWindow& window;
        const Workbench& bench;
        FileCommands& files;
        Sidebar& sidebar;
        ChartArea& charts;
    };

    explicit Menus(const Parts& parts);

private:
    void addFileMenu();
    void addEditMenu();
    void addModelMenu();
    void addViewMenu();
    void addAnalysisMenu();
    void addHelpMenu();
    void addToolBar();

    Parts parts_;
    const Workbench& bench_;
    /// The groups of the toolbar, and the context menu.
    QList<QAction*> modelTools_;
    QList<QAction*> layerTools_;
    QList<QAction*> orbitTools_;
    QList<QAction*> outputTools_;
    QList<QAction*> portraitActions_;
};

}  // namespace phasescope
