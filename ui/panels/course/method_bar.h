#pragma once

#include <QWidget>

#include "ui/panels/workbench.h"

namespace phasescope {

/// The step, and which methods are compared. It shows while that layer is on.
class MethodBar : public QWidget {
    Q_OBJECT

public:
    explicit MethodBar(const Workbench& bench, QWidget* parent = nullptr);
};

}  // namespace phasescope
