#include "ui/window/workspace.h"

#include <QKeyEvent>
#include <QSplitter>
#include <QStatusBar>

#include "ui/panels/controls/notice_bar.h"
#include "ui/panels/controls/widgets.h"
#include "ui/panels/equations/equations_view.h"
#include "ui/panels/lesson/lesson_bar.h"
#include "ui/panels/sliders/slider_panel.h"
#include "ui/window/chart_area.h"
#include "ui/window/export_commands.h"
#include "ui/window/file_commands.h"
#include "ui/window/preferences.h"
#include "ui/window/sidebar.h"
#include "ui/window/status_line.h"

namespace phasescope {
namespace {

QWidget* besideSidebar(Sidebar* sidebar, ChartArea* charts, int width, const Theme& theme) {
    auto* split = new QSplitter;
    split->addWidget(sidebar);
    split->addWidget(charts);
    split->setStretchFactor(1, 1);
    split->setCollapsible(1, false);
    const int side = qRound((width < 1300 ? 20 : 24) * theme.textSize);
    split->setSizes({side, width - side});
    rememberSizes(*split, "sidebar");
    return split;
}

/// Below the charts, which need the whole width of a small projector: the equations and the chosen sliders.
QWidget* presentedControls(const Workbench& bench, ParameterPlayer& player) {
    auto* strip = new QWidget;
    strip->setObjectName("paper");
    auto* equations = new EquationsView(bench);
    equations->setFixedHeight(qRound(5.4 * bench.theme.textSize));
    QHBoxLayout* layout = row(strip, qRound(bench.theme.textSize));
    layout->setContentsMargins(qRound(1.2 * bench.theme.textSize), 0, 14, 4);
    layout->addWidget(equations, 1);
    layout->addWidget(new SliderPanel(bench, player), 5, Qt::AlignVCenter);
    bench.followDocument(strip, [&document = bench.document, layout] {
        const bool several = presentedParameters(document.state().layout, document.model()).size() > 1;
        layout->setStretch(0, several                                                                  ? 3
                              : document.model().dimension() + document.model().definitions.size() > 2 ? 7
                                                                                                       : 4);
    });
    return strip;
}

}  // namespace

Workspace::Workspace(const Workbench& bench, ParameterPlayer& player, LessonPlayer& lesson,
                     const WindowCommands& commands, QWidget* parent)
    : QMainWindow(parent),
      files_(new FileCommands(bench, *this)),
      notice_(new NoticeBar(bench.theme)),
      charts_(new ChartArea(bench, player)) {
    setWindowFlags(Qt::Widget);
    auto* exports = new ExportCommands(bench, *this);
    auto* lessonBar = new LessonBar(bench, lesson);
    Sidebar* sidebar = bench.presenting ? nullptr : new Sidebar(bench, player);

    auto* central = new QWidget;
    QVBoxLayout* layout = column(central, 0);
    layout->addWidget(notice_);
    if (sidebar != nullptr) {
        layout->addWidget(besideSidebar(sidebar, charts_, parent->width(), bench.theme), 1);
        auto* status = new StatusLine(bench.theme);
        statusBar()->addWidget(status, 1);
        statusBar()->setSizeGripEnabled(false);
        connect(charts_, &ChartArea::pointed, status, &StatusLine::showPointing);
        connect(files_, &FileCommands::done, status, &StatusLine::showMessage);
        connect(exports, &ExportCommands::done, status, &StatusLine::showMessage);
    } else {
        layout->addWidget(charts_, 1);
        layout->addWidget(presentedControls(bench, player));
    }
    layout->addWidget(lessonBar);
    setCentralWidget(central);
    setFocusProxy(charts_);
    connect(files_, &FileCommands::failed, notice_, &NoticeBar::showMessage);
    connect(exports, &ExportCommands::failed, notice_, &NoticeBar::showMessage);
    const Menus menus({*this, bench, *files_, *exports, sidebar, *charts_, lesson, *lessonBar, commands});
}

void Workspace::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        charts_->togglePlayingTime();
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

}  // namespace phasescope
