#pragma once

#include "ui/panels/workbench.h"

class QVBoxLayout;

namespace phasescope {

/// What stands above the charts: the sentence, and the bar of each analysis that is switched on.
void addTopBars(QVBoxLayout& layout, const Workbench& bench);

}  // namespace phasescope
