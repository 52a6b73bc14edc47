#include "ui/window/menus/menus.h"

#include <QApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>

#include "ui/manual/manual_window.h"
#include "ui/window/chart_area.h"
#include "ui/window/menus/bound_actions.h"
#include "ui/window/status_line.h"
#include "ui/window/tool_bar.h"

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

QAction* Menus::confirmed(QAction* action, const QString& message) const {
    if (StatusLine* status = parts_.status) {
        QObject::connect(action, &QAction::triggered, status,
                         [status, message] { status->showMessage(message); });
    }
    return action;
}

QMenu& Menus::addMenu(const QString& title) const {
    return *parts_.window.menuBar()->addMenu(title);
}

void Menus::addHelpMenu() {
    QMenu& menu = addMenu(tr("&Help"));
    // The manual belongs to the outer window, so it stays open when the workspace is built again.
    QWidget& owner = *parts_.window.window();
    ManualWindow::restyle(owner, bench_.theme);
    const auto addPage = [&](const QString& text, const QString& page, const QKeySequence& keys = {}) {
        addCommand(menu, bench_, text, keys,
                   [&owner, &bench = bench_, page] { ManualWindow::open(owner, bench.theme, page); });
    };
    addPage(tr("&Manual"), {}, Qt::Key_F1);
    addPage(tr("Five-minute &tour"), "tour");
    addPage(tr("How to write &equations"), "model-language");
    menu.addSeparator();
    addCommand(menu, bench_, tr("&About Phasescope"), {}, [&window = parts_.window] {
        QMessageBox::about(&window, tr("About Phasescope"),
                           tr("Phasescope %1, a phase-plane explorer for teaching population dynamics.\n\n"
                              "Free software under the GNU General Public License, version 3 or later.")
                               .arg(QApplication::applicationVersion()));
    })->setMenuRole(QAction::AboutRole);
}

void Menus::addToolBar() {
    parts_.window.addToolBar(new ToolBar({modelTools_, layerTools_, orbitTools_, outputTools_},
                                         dispensableTools_, &parts_.window));
}

}  // namespace phasescope
