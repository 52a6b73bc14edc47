#include "ui/window/main_window.h"

#include <QDialog>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>

#include "ui/panels/controls/notice_bar.h"
#include "ui/panels/controls/widgets.h"
#include "ui/text/names.h"
#include "ui/window/chart_area.h"
#include "ui/window/file_commands.h"
#include "ui/window/menus.h"
#include "ui/window/sidebar.h"
#include "ui/window/status_line.h"

namespace phasescope {

MainWindow::MainWindow(DocumentState state)
    : document_(std::move(state)), results_(document_), player_(document_), bench_{document_, results_} {
    auto* sidebar = new Sidebar(bench_, player_);
    auto* charts = new ChartArea(bench_, player_);
    auto* notice = new NoticeBar(bench_.theme);
    auto* status = new StatusLine(bench_.theme);
    auto* files = new FileCommands(bench_, *this);

    auto* split = new QSplitter;
    split->addWidget(sidebar);
    split->addWidget(charts);
    split->setStretchFactor(1, 1);
    split->setCollapsible(1, false);
    auto* central = new QWidget;
    QVBoxLayout* layout = column(central, 0);
    layout->addWidget(notice);
    layout->addWidget(split, 1);
    setCentralWidget(central);
    statusBar()->addWidget(status, 1);
    statusBar()->setSizeGripEnabled(false);
    new Menus({*this, bench_, *files, *sidebar, *charts});

    connect(charts, &ChartArea::pointed, status, &StatusLine::showPointing);
    connect(sidebar, &Sidebar::cycleChosen, charts, &ChartArea::showInspector);
    connect(files, &FileCommands::failed, notice, &NoticeBar::showMessage);
    connect(files, &FileCommands::done, status,
            [status](const QString& message) { status->showPointing({.hint = message}); });
    bench_.followDocument(this,
                          [this] { setWindowTitle(tr("%1 — Phasescope").arg(titleOf(document_.model()))); });

    resize(QSize(1600, 950).boundedTo(screen()->availableSize()));
    const int side = qRound((width() < 1300 ? 20 : 24) * bench_.theme.textSize);
    split->setSizes({side, width() - side});
    charts->pane(ChartKind::Portrait).setFocus();
}

MainWindow::~MainWindow() {
    // The parts refer to our members, which Qt would destroy before them.
    document_.disconnect();
    document_.history().disconnect();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
}

}  // namespace phasescope
