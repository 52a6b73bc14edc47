#pragma once

#include "core/model/reading/text/source.h"

namespace phasescope::reading {

/// The LaTeX in which equations are usually written, in plain signs: \frac{a}{b} is ((a)/(b)), \dot{x} is x'.
/// Other commands stay, for the parser to refuse.
Line withoutLatex(Text text);

}  // namespace phasescope::reading
