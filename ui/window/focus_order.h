#pragma once

#include <vector>

#include <QWidget>

namespace phasescope {

// Qt's own order is that in which widgets were made, and ours are made as they are needed.

/// Gives the focus to the next control of `area` in reading order, or to the one before.
void moveFocus(QWidget& area, bool forward);

/// Gives it to the first control of the next region that has one, or of the one before.
void moveFocusToRegion(std::vector<QWidget*> regions, bool forward);

}  // namespace phasescope
