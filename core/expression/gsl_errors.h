#pragma once

namespace phasescope {

/// Makes GSL return its errors instead of aborting. Call it before using GSL; safe from any thread.
void disarmGslErrors();

}  // namespace phasescope
