#pragma once

#include <optional>

#include "ui/panels/workbench.h"

class QWidget;

namespace phasescope {

// Each opens a small dialog and returns at once; OK makes one step of undo.

/// Types the exact start of an orbit, or of a new one.
void openStartDialog(const Workbench& bench, std::optional<std::size_t> orbit, QWidget* parent);

/// Types the range of each variable.
void openViewDialog(const Workbench& bench, QWidget* parent);

/// Chooses the method of integration and its step.
void openMethodDialog(const Workbench& bench, QWidget* parent);

/// Types the text of a label, or of a new one that is like `fresh`. Empty text removes it.
void openLabelDialog(const Workbench& bench, std::optional<std::size_t> label, const Annotation& fresh,
                     QWidget* parent);

}  // namespace phasescope
