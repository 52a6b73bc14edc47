#pragma once

#include <QWidget>

#include "ui/panels/workbench.h"
#include "ui/plots/chart_kind.h"

namespace phasescope {

/// The few choices that go with a chart: which variables, which parameters, how long. Null if it has none.
QWidget* chartControls(const Workbench& bench, ChartKind kind);

}  // namespace phasescope
