#pragma once

#include "ui/style/theme.h"

namespace phasescope {

/// Gives Qt's own widgets the theme's colours and type, the same on every platform.
void applyLook(const Theme& theme);

}  // namespace phasescope
