#pragma once

#include <vector>

#include <QWidget>

#include "ui/panels/workbench.h"

namespace phasescope {

class ParameterPlayer;

/// All of them, or when presenting those that were chosen.
std::vector<std::size_t> shownParameters(const Workbench& bench);

/// A row for each parameter that is shown.
class SliderPanel : public QWidget {
    Q_OBJECT

public:
    SliderPanel(const Workbench& bench, ParameterPlayer& player, QWidget* parent = nullptr);

private:
    void rebuild();

    const Workbench& bench_;
    ParameterPlayer& player_;
    ModelPtr model_;
    std::vector<std::size_t> shown_;
    QWidget* rows_ = nullptr;
};

}  // namespace phasescope
