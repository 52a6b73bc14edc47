#include "ui/window/menus/menus.h"

#include <QApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

#include "ui/window/chart_area.h"
#include "ui/window/menus/bound_actions.h"

namespace phasescope {

Menus::Menus(const Parts& parts) : parts_(parts), bench_(parts.bench) {
    addFileMenu();
    addEditMenu();
    addModelMenu();
    addViewMenu();
    addAnalysisMenu();
    addLessonMenu();
    addHelpMenu();
    for (Pane* pane : parts.charts.panes()) {
        const bool ofOrbits = pane->kind() == ChartKind::Portrait || pane->kind() == ChartKind::Time;
        pane->addActions(ofOrbits ? orbitActions_ + paneActions_ : paneActions_);
    }
    if (!bench_.presenting) {
        addToolBar();
        return;
    }
    // The keys of a hidden menu bar would be dead.
    for (const QMenu* menu : parts.window.menuBar()->findChildren<QMenu*>()) {
        parts.window.addActions(menu->actions());
    }
    parts.window.menuBar()->hide();
}

QMenu& Menus::addMenu(const QString& title) const {
    return *parts_.window.menuBar()->addMenu(title);
}

void Menus::addHelpMenu() {
    addCommand(addMenu(tr("&Help")), bench_, tr("&About Phasescope"), {}, [&window = parts_.window] {
        QMessageBox::about(&window, tr("About Phasescope"),
                           tr("Phasescope %1, a phase-plane explorer for teaching population dynamics.\n\n"
                              "Free software under the GNU General Public License, version 3 or later.")
                               .arg(QApplication::applicationVersion()));
    })->setMenuRole(QAction::AboutRole);
}

void Menus::addToolBar() {
    QToolBar* bar = parts_.window.addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextOnly);
    bar->toggleViewAction()->setVisible(false);
    for (const QList<QAction*>& group : {modelTools_, layerTools_, orbitTools_, outputTools_}) {
        if (!bar->actions().isEmpty()) {
            bar->addSeparator();
        }
        bar->addActions(group);
    }
}

}  // namespace phasescope
