#include "ui/window/menus.h"

#include <QApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

#include "ui/document/edits.h"
#include "ui/panels/value_dialogs.h"
#include "ui/window/bound_actions.h"
#include "ui/window/chart_area.h"
#include "ui/window/file_commands.h"
#include "ui/window/sidebar.h"

namespace phasescope {
namespace {

bool isAutonomous(const Scenario& scenario) {
    return scenario.model->autonomous;
}

bool hasSelectedOrbit(const Scenario& scenario) {
    return scenario.selectedOrbit.has_value();
}

bool hasOrbits(const Scenario& scenario) {
    return !scenario.starts.empty();
}

void zoomAll(Scenario& scenario, double factor) {
    for (std::size_t i = 0; i < scenario.view.size(); ++i) {
        zoomRange(scenario, i, scenario.view[i].low == 0 ? 0 : 0.5, factor);
    }
}

/// The toolbar's shorter name for an action.
QAction* withShortName(QAction* action, const QString& name) {
    action->setIconText(name);
    return action;
}

}  // namespace

Menus::Menus(const Parts& parts) : QObject(&parts.window), parts_(parts), bench_(parts.bench) {
    addFileMenu();
    addEditMenu();
    addModelMenu();
    addViewMenu();
    addAnalysisMenu();
    addHelpMenu();
    addToolBar();
    Pane& portrait = parts.charts.pane(ChartKind::Portrait);
    portrait.addActions(portraitActions_);
    portrait.setContextMenuPolicy(Qt::ActionsContextMenu);
}

void Menus::addFileMenu() {
    QMenu& menu = *parts_.window.menuBar()->addMenu(tr("&File"));
    FileCommands& files = parts_.files;
    addCommand(menu, bench_, tr("&New model"), QKeySequence::New, [&files] { files.newModel(); });
    addCommand(menu, bench_, tr("&Open…"), QKeySequence::Open, [&files] { files.chooseFileToOpen(); });
    modelTools_ << withShortName(
        addCommand(menu, bench_, tr("&Library…"), Qt::CTRL | Qt::Key_L, [&files] { files.browseLibrary(); }),
        tr("Library…"));
    menu.addSeparator();
    outputTools_ << withShortName(
        addCommand(menu, bench_, tr("&Export the portrait…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                   [&files] { files.exportFigure({ChartKind::Portrait}); }),
        tr("Export…"));
    addCommand(menu, bench_, tr("Export &all panes…"), {},
               [this] { parts_.files.exportFigure(parts_.charts.visibleCharts()); });
    addCommand(
        menu, bench_, tr("Export the &branches as CSV…"), {}, [&files] { files.exportBranches(); },
        [](const Scenario& scenario) { return chartApplies(ChartKind::Bifurcation, scenario); });
    menu.addSeparator();
    addCommand(menu, bench_, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] {
        parts_.window.close();
    })->setMenuRole(QAction::QuitRole);
}

void Menus::addEditMenu() {
    QMenu& menu = *parts_.window.menuBar()->addMenu(tr("&Edit"));
    Document& document = bench_.document;
    QAction* undo = addCommand(menu, bench_, {}, QKeySequence::Undo, [&document] { document.undo(); });
    QAction* redo = addCommand(menu, bench_, {}, {}, [&document] { document.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    const auto nameSteps = [&history = document.history(), undo, redo] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setText(history.canUndo() ? tr("&Undo: %1").arg(history.undoText().replace('&', "&&"))
                                        : tr("&Undo"));
        redo->setText(history.canRedo() ? tr("&Redo: %1").arg(history.redoText().replace('&', "&&"))
                                        : tr("&Redo"));
    };
    connect(&document.history(), &QUndoStack::indexChanged, undo, nameSteps);
    nameSteps();
    menu.addSeparator();
    QWidget* window = &parts_.window;
    portraitActions_ << addCommand(menu, bench_, tr("Start an orbit &at…"), Qt::CTRL | Qt::Key_T,
                                   [this, window] { openStartDialog(bench_, std::nullopt, window); })
                     << addCommand(
                            menu, bench_, tr("Type the selected orbit’s &start…"), {},
                            [this, window] {
                                openStartDialog(bench_, bench_.document.scenario().selectedOrbit, window);
                            },
                            hasSelectedOrbit);
    addCommand(
        menu, bench_, tr("Select the &next orbit"), Qt::CTRL | Qt::Key_J,
        [&document] {
            document.adjust([](DocumentState& state) {
                Scenario& scenario = state.scenario;
                scenario.selectedOrbit =
                    scenario.selectedOrbit ? (*scenario.selectedOrbit + 1) % scenario.starts.size() : 0;
            });
        },
        hasOrbits);
    QAction* remove = addEdit(
        menu, bench_, tr("&Delete the selected orbit"), {},
        [](Scenario& scenario) { removeStart(scenario, *scenario.selectedOrbit); }, hasSelectedOrbit);
    remove->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    orbitTools_ << withShortName(addEdit(menu, bench_, tr("&Fill the view with orbits"), Qt::CTRL | Qt::Key_F,
                                         fillWithOrbits),
                                 tr("Fill"))
                << addEdit(menu, bench_, tr("&Clear orbits"), Qt::CTRL | Qt::Key_K, clearStarts, hasOrbits);
    portraitActions_ << remove << orbitTools_;
}

void Menus::addModelMenu() {
    QMenu& menu = *parts_.window.menuBar()->addMenu(tr("&Model"));
    QAction* editing = menu.addAction(tr("&Edit equations"), Qt::CTRL | Qt::Key_E);
    editing->setCheckable(true);
    connect(editing, &QAction::toggled, &parts_.sidebar, &Sidebar::setEditing);
    connect(&parts_.sidebar, &Sidebar::editingRequested, editing, &QAction::toggle);
    connect(&parts_.files, &FileCommands::editingWanted, editing, [this, editing] {
        editing->setChecked(true);
        parts_.sidebar.setEditing(true);
    });
    modelTools_ << editing;
    addEdit(menu, bench_, tr("&Reset the parameters"), Qt::CTRL | Qt::Key_R, [](Scenario& scenario) {
        for (std::size_t i = 0; i < scenario.parameters.size(); ++i) {
            setParameter(scenario, i, scenario.model->parameters[i].value);
        }
    });
    addCommand(menu, bench_, tr("&Method of integration…"), {},
               [this] { openMethodDialog(bench_, &parts_.window); });
}

void Menus::addViewMenu() {
    QMenu& menu = *parts_.window.menuBar()->addMenu(tr("&View"));
    const auto hasField = [](const Scenario& scenario) {
        return scenario.isPlanar() || scenario.view.size() == 1;
    };
    const auto hasSaddles = [](const Scenario& scenario) {
        return isAutonomous(scenario) && scenario.view.size() > 1;
    };
    layerTools_ << addLayerSwitch(menu, bench_, tr("&Field"), Qt::CTRL | Qt::Key_1, &Layers::field, hasField)
                << addLayerSwitch(menu, bench_, tr("&Nullclines"), Qt::CTRL | Qt::Key_2, &Layers::nullclines,
                                  &Scenario::isPlanar)
                << addLayerSwitch(menu, bench_, tr("&Separatrices"), Qt::CTRL | Qt::Key_3,
                                  &Layers::separatrices, hasSaddles)
                << addLayerSwitch(menu, bench_, tr("&Basins"), Qt::CTRL | Qt::Key_4, &Layers::basins,
                                  &Scenario::isPlanar)
                << addLayerSwitch(menu, bench_, tr("F&low"), Qt::CTRL | Qt::Key_5, &Layers::flow,
                                  isAutonomous);
    addLayerSwitch(menu, bench_, tr("Signs of the &rates"), Qt::CTRL | Qt::Key_6, &Layers::signs,
                   &Scenario::isPlanar);
    addLayerSwitch(menu, bench_, tr("&Equilibria"), Qt::CTRL | Qt::Key_7, &Layers::equilibria, isAutonomous);
    addLayerSwitch(menu, bench_, tr("Limit &cycles"), Qt::CTRL | Qt::Key_8, &Layers::cycles, hasSaddles);
    addLayerSwitch(menu, bench_, tr("&Orbits"), Qt::CTRL | Qt::Key_9, &Layers::orbits);
    addLayerSwitch(menu, bench_, tr("Orbits bac&kward too"), Qt::CTRL | Qt::Key_B, &Layers::backward);
    menu.addSeparator();
    addEdit(menu, bench_, tr("Zoom &in"), QKeySequence::ZoomIn,
            [](Scenario& scenario) { zoomAll(scenario, 0.8); });
    addEdit(menu, bench_, tr("Zoom o&ut"), QKeySequence::ZoomOut,
            [](Scenario& scenario) { zoomAll(scenario, 1.25); });
    QAction* fit = addEdit(menu, bench_, tr("Fi&t the view"), Qt::CTRL | Qt::Key_0,
                           [](Scenario& scenario) { scenario.fit = ViewFit::All; });
    orbitTools_ << withShortName(fit, tr("Fit view"));
    portraitActions_ << fit << addEdit(menu, bench_, tr("Reset the vie&w"), {}, [](Scenario& scenario) {
        const Scenario opening = openingScenario(scenario.model);
        scenario.view = opening.view;
        scenario.rangeChosen = opening.rangeChosen;
        scenario.fit = opening.fit;
        scenario.projection = opening.projection;
    }) << addCommand(menu, bench_, tr("Set the &view…"), {}, [this] {
        openViewDialog(bench_, &parts_.window);
    });
}

void Menus::addAnalysisMenu() {
    QMenu& menu = *parts_.window.menuBar()->addMenu(tr("&Analysis"));
    ChartArea& charts = parts_.charts;
    addCommand(
        menu, bench_, tr("&Inspector"), Qt::CTRL | Qt::Key_I, [&charts] { charts.showInspector(); },
        isAutonomous);
    addLayerSwitch(
        menu, bench_, tr("Linearised &flow at the selected equilibrium"), {}, &Layers::linearised,
        [](const Scenario& scenario) { return scenario.isPlanar() && scenario.selectedEquilibrium; });
    menu.addSeparator();
    for (const auto& [text, kind] :
         {std::pair(tr("&Bifurcation diagram"), ChartKind::Bifurcation),
          {tr("&Map of two parameters"), ChartKind::ParameterMap},
          {tr("&Trace–determinant plane, eigenvalues"), ChartKind::TraceDeterminant},
          {tr("&Growth per head"), ChartKind::PerHead}}) {
        const ChartKind chart = kind;
        addCommand(
            menu, bench_, text, {}, [&charts, chart] { charts.showChart(chart); },
            [chart](const Scenario& scenario) { return chartApplies(chart, scenario); });
    }
    menu.addSeparator();
    addLayerSwitch(menu, bench_, tr("&Lyapunov function"), {}, &Layers::lyapunov, isAutonomous);
    addLayerSwitch(menu, bench_, tr("&Dulac function"), {}, &Layers::dulac, &Scenario::isPlanar);
}

void Menus::addHelpMenu() {
    QMenu& menu = *parts_.window.menuBar()->addMenu(tr("&Help"));
    addCommand(menu, bench_, tr("&About Phasescope"), {}, [this] {
        QMessageBox::about(&parts_.window, tr("About Phasescope"),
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
