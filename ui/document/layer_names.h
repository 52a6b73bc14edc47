#pragma once

#include <QStringList>

#include "core/live/scenario.h"

namespace phasescope {

using LayerFlag = bool Layers::*;

/// The names that files and the command line use.
QStringList layerIds();

/// Null if there is none.
LayerFlag layerWithId(const QString& id);

}  // namespace phasescope
