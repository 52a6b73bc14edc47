#include "ui/export/formats/gif.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <new>
#include <utility>
#include <vector>

#include <cgif.h>

namespace phasescope {
namespace {

constexpr qsizetype kPaletteSize = 255;

double colourDistance(QRgb a, QRgb b) {
    const auto squared = [](int difference) { return difference * difference; };
    return 3 * squared(qRed(a) - qRed(b)) + 4 * squared(qGreen(a) - qGreen(b)) +
           2 * squared(qBlue(a) - qBlue(b));
}

int appendBytes(void* bytes, const std::uint8_t* data, std::size_t count) {
    static_cast<QByteArray*>(bytes)->append(QByteArrayView(data, static_cast<qsizetype>(count)));
    return 0;
}

}  // namespace

void ColourCensus::add(const QImage& image) {
    const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
    const qsizetype count = qsizetype{image.width()} * image.height();
    for (qsizetype from = 0, to = 1; to <= count; ++to) {
        if (to == count || pixels[to] != pixels[from]) {
            counts_[pixels[from]] += static_cast<double>(to - from);
            from = to;
        }
    }
}

/// Takes each time the colour whose pixels the palette so far serves worst: the greedy form of k-means++.
QList<QRgb> ColourCensus::palette() const {
    struct Candidate {
        QRgb colour;
        double count;
        double error;
    };
    std::vector<Candidate> candidates;
    candidates.reserve(counts_.size());
    for (const auto& [colour, count] : counts_) {
        candidates.push_back({colour, count, count * 1e6});
    }
    QList<QRgb> chosen;
    while (chosen.size() < std::min<qsizetype>(kPaletteSize, std::ssize(candidates))) {
        const QRgb worst = std::ranges::max_element(candidates, {}, &Candidate::error)->colour;
        chosen << worst;
        for (Candidate& candidate : candidates) {
            candidate.error =
                std::min(candidate.error, candidate.count * colourDistance(candidate.colour, worst));
        }
    }
    return chosen;
}

GifEncoder::GifEncoder(QSize size, QList<QRgb> palette) : palette_(std::move(palette)) {
    std::vector<std::uint8_t> channels;
    for (const QRgb colour : std::as_const(palette_)) {
        for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)}) {
            channels.push_back(static_cast<std::uint8_t>(channel));
        }
    }
    CGIF_Config config{.pGlobalPalette = channels.data(),
                       .attrFlags = CGIF_ATTR_IS_ANIMATED,
                       .width = static_cast<std::uint16_t>(size.width()),
                       .height = static_cast<std::uint16_t>(size.height()),
                       .numGlobalPaletteEntries = static_cast<std::uint16_t>(palette_.size()),
                       .pWriteFn = appendBytes,
                       .pContext = &bytes_};
    gif_ = cgif_newgif(&config);
    if (gif_ == nullptr) {
        throw std::bad_alloc();
    }
}

GifEncoder::~GifEncoder() {
    if (gif_ != nullptr) {
        cgif_close(gif_);
    }
}

void GifEncoder::addFrame(const QImage& image, double seconds) {
    const QImage indexed = image.convertToFormat(QImage::Format_Indexed8, palette_);
    std::vector<std::uint8_t> indices;
    for (int y = 0; y < indexed.height(); ++y) {
        indices.insert(indices.end(), indexed.constScanLine(y), indexed.constScanLine(y) + indexed.width());
    }
    // Browsers take a delay under two hundredths of a second for a tenth.
    CGIF_FrameConfig frame{
        .pImageData = indices.data(),
        .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
        .delay = static_cast<std::uint16_t>(std::clamp(std::round(100 * seconds), 2.0, 6e4))};
    cgif_addframe(gif_, &frame);  // a failure is kept for cgif_close()
}

QByteArray GifEncoder::finish() {
    if (cgif_close(std::exchange(gif_, nullptr)) != CGIF_OK) {
        throw std::bad_alloc();
    }
    return bytes_;
}

}  // namespace phasescope
