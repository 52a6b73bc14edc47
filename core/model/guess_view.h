#pragma once

#include <span>

#include "core/model/model.h"

namespace phasescope {

/// The view that the model would have had, if its text gave the parameters these values.
Box guessView(Model model, std::span<const double> parameters);

}  // namespace phasescope
