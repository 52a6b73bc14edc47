#pragma once

#include <functional>

#include <QWidget>

#include "core/model/model.h"

namespace phasescope {

/// "rosenzweig-macarthur", for a file.
QString fileNameFor(const QString& title);

/// Asks where to save, offering a name made from the model's title. The path that `chosen` gets ends in the
/// suffix.
void askWhereToSave(QWidget& parent, const Model& model, const QString& suffix,
                    const std::function<void(const QString&)>& chosen);

void askBeforeReplacing(QWidget& parent, const QString& path, const std::function<void()>& agreed);

}  // namespace phasescope
