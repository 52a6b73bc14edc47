#pragma once

#include "ui/export/film_writer.h"

namespace phasescope {

/// What the export dialog asks.
struct ExportChoices {
    Figure figure;
    std::optional<Animation> animation;
    FigureFormat format = FigureFormat::Pdf;
    double frameRate = kUsualFrameRate;
    bool inches = false;

    /// The width of a page, as PDF.
    static ExportChoices forStill();
    /// A slide, as GIF.
    static ExportChoices forAnimation();
};

}  // namespace phasescope
