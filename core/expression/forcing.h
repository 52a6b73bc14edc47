#pragma once

#include <cstddef>
#include <span>

#include "core/expression/tape.h"

namespace phasescope {

/// Whether the time reaches an output at these values of the parameters: in a·sin t it does not at a = 0.
/// The `varying` parameters may have any value. If it does not, the tape may be run at t = 0.
bool isForced(const Tape& tape, std::span<const double> parameters, std::span<const std::size_t> varying);

}  // namespace phasescope
