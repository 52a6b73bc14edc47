#pragma once

#include "ui/export/plate.h"

namespace phasescope {

/// As an image at the figure's resolution, and as SVG for programs that prefer vectors.
void copyToClipboard(const Plate& plate);

}  // namespace phasescope
