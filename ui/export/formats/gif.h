#pragma once

#include <map>

#include <QByteArray>
#include <QImage>

struct st_gif;

namespace phasescope {

/// Counts the pixels of each colour, to choose one palette for many frames: with one each, they would
/// flicker.
class ColourCensus {
public:
    void add(const QImage& image);

    /// At most 255, which leaves the encoder one for pixels that have not changed. Flat colours are exact.
    QList<QRgb> palette() const;

private:
    std::map<QRgb, double> counts_;
};

/// A GIF that loops for ever.
class GifEncoder {
public:
    GifEncoder(QSize size, QList<QRgb> palette);
    ~GifEncoder();
    GifEncoder(const GifEncoder&) = delete;
    GifEncoder& operator=(const GifEncoder&) = delete;

    void addFrame(const QImage& image, double seconds);
    /// Throws std::bad_alloc, the encoder's only way to fail in memory.
    QByteArray finish();

private:
    QList<QRgb> palette_;
    QByteArray bytes_;
    st_gif* gif_ = nullptr;
};

}  // namespace phasescope
