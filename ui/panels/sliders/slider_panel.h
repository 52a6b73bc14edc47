#pragma once

#include <vector>

#include <QWidget>

#include "ui/panels/workbench.h"
#include "ui/plots/chart.h"

namespace phasescope {

class ParameterPlayer;

/// A row for each of the model's parameters, and the key to the colours of their tracks.
class SliderPanel : public QWidget {
    Q_OBJECT

public:
    SliderPanel(const Workbench& bench, ParameterPlayer& player, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuild();
    void showRegimes(const Snapshot& snapshot);
    void makeRoomForLegend();

    const Workbench& bench_;
    ParameterPlayer& player_;
    ModelPtr model_;
    std::vector<std::size_t> shown_;
    QWidget* rows_ = nullptr;
    std::vector<LegendEntry> legend_;
};

}  // namespace phasescope
