#pragma once

namespace phasescope {

/// From now on the calling thread gives way to the program's others. It does nothing where that cannot be
/// had.
void lowerThreadPriority();

}  // namespace phasescope
