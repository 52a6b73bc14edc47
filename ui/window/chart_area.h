#pragma once

#include <vector>

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include "ui/panels/workbench.h"
#include "ui/plots/tools/tool.h"

class QSplitter;

namespace phasescope {

class ParameterPlayer;
class TabStack;

/// The sentence, the portrait and the panes beside it. It hands each snapshot to the panes, and links their
/// hovering.
class ChartArea : public QWidget {
    Q_OBJECT

public:
    ChartArea(const Workbench& bench, const ParameterPlayer& player, QWidget* parent = nullptr);

    Pane& pane(ChartKind kind) const;
    /// Those on the screen, the portrait first.
    std::vector<ChartKind> visibleCharts() const;

    void showChart(ChartKind kind);
    void showInspector();

signals:
    void pointed(const phasescope::Pointing& pointing);

private:
    Pane* makePane(ChartKind kind);
    void addChartPage(TabStack& stack, ChartKind kind);
    QWidget* makeSideColumn();
    void showSnapshot();
    void followSelection();
    void arrangeSideColumn();
    void showOverlay();

    const Workbench& bench_;
    const ParameterPlayer& player_;
    std::vector<Pane*> panes_;
    TabStack* upper_;
    TabStack* lower_;
    QSplitter* side_ = nullptr;
    QWidget* inspector_ = nullptr;
    std::optional<State> selection_;
    std::optional<Instant> instant_;
    QTimer flowTimer_;
    QElapsedTimer flowClock_;
};

}  // namespace phasescope
