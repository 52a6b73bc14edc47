#include "core/model/guess_view.h"

#include "core/model/reading/stages/guesses.h"

namespace phasescope {

Box guessView(Model model, std::span<const double> parameters) {
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        model.parameters[i].value = parameters[i];
    }
    reading::guessRanges(model);
    return model.view();
}

}  // namespace phasescope
