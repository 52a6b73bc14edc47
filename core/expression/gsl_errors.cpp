#include "core/expression/gsl_errors.h"

#include <gsl/gsl_errno.h>

namespace phasescope {

void disarmGslErrors() {
    [[maybe_unused]] static auto* const previous = gsl_set_error_handler_off();
}

}  // namespace phasescope
