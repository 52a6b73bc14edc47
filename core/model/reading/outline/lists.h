#pragma once

#include "core/model/reading/outline/statements.h"

namespace phasescope::reading {

/// `a=1, b=2 c`: items apart by commas or spaces, a bare name meaning 0.
std::vector<Statement> listItems(Tokens tokens, Statement::Kind kind);

}  // namespace phasescope::reading
