#include "ui/panels/exporting/export_choices.h"

namespace phasescope {

ExportChoices ExportChoices::forStill() {
    ExportChoices choices;
    presetFor(Medium::Page).applyTo(choices.figure);
    return choices;
}

ExportChoices ExportChoices::forAnimation() {
    ExportChoices choices{.animation = Animation(), .format = FigureFormat::Gif};
    presetFor(Medium::Slide).applyTo(choices.figure);
    choices.figure.dpi = kLayoutDpi;
    return choices;
}

}  // namespace phasescope
