#pragma once

#include <QWidget>

#include "ui/panels/workbench.h"

namespace phasescope {

class EquationEditor;
class ParameterPlayer;

/// The model: its name, its equations, its sliders, its equilibria.
class Sidebar : public QWidget {
    Q_OBJECT

public:
    Sidebar(const Workbench& bench, ParameterPlayer& player, QWidget* parent = nullptr);

    void setEditing(bool editing);

signals:
    void editingRequested();

private:
    EquationEditor* editor_;
};

}  // namespace phasescope
