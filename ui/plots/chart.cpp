#include "ui/plots/chart.h"

#include "ui/text/names.h"

namespace phasescope {

Axis axisOf(const Quantity& quantity, const Range& range) {
    return {.range = range, .title = longName(quantity), .unit = localText(quantity.unit)};
}

}  // namespace phasescope
