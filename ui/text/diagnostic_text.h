#pragma once

#include <QString>

#include "core/model/diagnostic.h"

namespace phasescope {

/// What is wrong, in the user's language and without the position. Plain text.
QString describe(const Diagnostic& diagnostic);

}  // namespace phasescope
