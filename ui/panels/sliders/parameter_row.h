#pragma once

#include <QWidget>

#include "ui/panels/workbench.h"

class QCheckBox;

namespace phasescope {

class NumberBox;
class ParameterPlayer;

/// A parameter's name, number box, play button and slider, and its range on request.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(const Workbench& bench, std::size_t index, ParameterPlayer& player,
                 QWidget* parent = nullptr);

private:
    QWidget* makeRangeEditor();
    void enterRange();
    void showRange();

    const Workbench& bench_;
    std::size_t index_;
    NumberBox* value_;
    NumberBox* low_ = nullptr;
    NumberBox* high_ = nullptr;
    QCheckBox* logScale_ = nullptr;
};

}  // namespace phasescope
