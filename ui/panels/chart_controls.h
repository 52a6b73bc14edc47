#pragma once

#include <QWidget>

#include "ui/panels/workbench.h"
#include "ui/plots/chart_kind.h"

namespace phasescope {

/// Names a label among the controls that may be left out to save a row.
constexpr const char* kDispensableLabel = "dispensableLabel";

/// The few choices that go with a chart: which variables, which parameters, how long. Null if it has none.
QWidget* chartControls(const Workbench& bench, ChartKind kind);

}  // namespace phasescope
