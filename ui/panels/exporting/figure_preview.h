#pragma once

#include <optional>

#include <QWidget>

#include "ui/export/plate.h"

namespace phasescope {

/// Shows a plate as large as it fits, painted by the code that saves it.
class FigurePreview : public QWidget {
    Q_OBJECT

public:
    explicit FigurePreview(QWidget* parent = nullptr);

    void showPlate(Plate plate);
    void showFrame(std::size_t frame);
    /// Fades the picture while it is not of the present choices.
    void markStale();

    /// Null while it is stale.
    const Plate* plate() const { return stale_ ? nullptr : &*plate_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Plate> plate_;
    std::size_t frame_ = 0;
    bool stale_ = true;
    QImage image_;
};

}  // namespace phasescope
