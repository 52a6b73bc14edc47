#pragma once

#include <QWidget>

#include "ui/panels/workbench.h"

class QScrollArea;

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

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void shareHeight();

    QScrollArea* model_ = nullptr;
    QScrollArea* results_ = nullptr;
    EquationEditor* editor_;
};

}  // namespace phasescope
