#pragma once

#include <functional>

#include "ui/style/theme.h"

namespace phasescope {

/// Gives Qt's own widgets the theme's colours and type, the same on every platform.
/// Widgets that `build` makes are styled once, afterwards: under a style sheet, Qt would style them again
/// each time that one of their ancestors gets a parent.
void applyLook(const Theme& theme, const std::function<void()>& build = {});

}  // namespace phasescope
