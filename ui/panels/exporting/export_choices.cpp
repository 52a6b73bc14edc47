#include "ui/panels/exporting/export_choices.h"

namespace phasescope {

ExportChoices ExportChoices::forStill() {
    ExportChoices choices;
    figurePresets()[1].applyTo(choices.figure);
    return choices;
}

ExportChoices ExportChoices::forAnimation() {
    ExportChoices choices{.animation = Animation(), .format = FigureFormat::Gif};
    figurePresets().back().applyTo(choices.figure);
    choices.figure.dpi = kLayoutDpi;
    return choices;
}

}  // namespace phasescope
