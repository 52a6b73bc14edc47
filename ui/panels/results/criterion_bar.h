#pragma once

#include <QWidget>

#include "ui/panels/workbench.h"

namespace phasescope {

/// Where a Lyapunov or a Dulac function is typed, with the verdict beside it.
class CriterionBar : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Lyapunov, Dulac };

    CriterionBar(const Workbench& bench, Kind kind, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;
};

}  // namespace phasescope
