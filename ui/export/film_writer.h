#pragma once

#include <memory>

#include "ui/export/figure_file.h"
#include "ui/export/formats/gif.h"

namespace phasescope {

constexpr double kUsualFrameRate = 10;
constexpr Range kFrameRates{0.2, 50};

/// Why it cannot be written, or nothing.
QString faultOf(const Plate& plate, FigureFormat format);

/// Writes a plate as one file, or as numbered files if it has several frames and the format is not GIF. It
/// works in short steps, between which a window can respond, and touches the disk only in finish(): to
/// cancel, destroy it.
class FilmWriter {
public:
    FilmWriter(Plate plate, FigureFormat format, const QString& path, double frameRate = kUsualFrameRate);

    const QStringList& paths() const { return paths_; }

    std::size_t steps() const { return samples_ + plate_.film().frames.size(); }
    std::size_t stepsDone() const { return done_; }
    void step();

    /// Takes the steps that remain and writes the files. Returns why it failed, having left no new file.
    std::optional<QString> finish();

private:
    Plate plate_;
    FigureFormat format_;
    double frameRate_;
    QStringList paths_;
    std::size_t samples_ = 0;  ///< frames that are looked at first, for a GIF's palette
    std::size_t done_ = 0;
    ColourCensus census_;
    std::unique_ptr<GifEncoder> gif_;
    QByteArrayList files_;
};

}  // namespace phasescope
