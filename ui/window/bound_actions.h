#pragma once

#include <functional>

#include <QAction>
#include <QMenu>

#include "ui/document/layer_names.h"
#include "ui/panels/workbench.h"

namespace phasescope {

using ScenarioTest = std::function<bool(const Scenario&)>;

/// Adds an item that runs `run`. It is enabled while `applies` holds, or always.
QAction* addCommand(QMenu& menu, const Workbench& bench, const QString& text, const QKeySequence& keys,
                    const std::function<void()>& run, const ScenarioTest& applies = {});

/// Adds an item that makes one step of undo, named as the item is.
QAction* addEdit(QMenu& menu, const Workbench& bench, const QString& text, const QKeySequence& keys,
                 const std::function<void(Scenario&)>& change, const ScenarioTest& applies = {});

/// Adds an item that switches a layer, and is ticked while it is on.
QAction* addLayerSwitch(QMenu& menu, const Workbench& bench, const QString& text, const QKeySequence& keys,
                        LayerFlag layer, const ScenarioTest& applies = {});

}  // namespace phasescope
