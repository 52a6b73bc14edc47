#include "ui/plots/pane.h"

#include <utility>

#include <QTimer>

#include "ui/plots/plot_surface.h"

namespace phasescope {

Pane::Pane(ChartKind kind, QWidget* parent) : QWidget(parent), kind_(kind) {
    setMouseTracking(true);
    setMinimumSize(200, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Pane::setSnapshot(SnapshotPtr snapshot, bool holdAxes) {
    const bool showsSweeps =
        kind_ == ChartKind::Bifurcation || kind_ == ChartKind::ParameterMap || kind_ == ChartKind::Rates;
    const bool same =
        snapshot_ && snapshot_->revision == snapshot->revision && !showsSweeps && (holdAxes || !holding_);
    snapshot_ = std::move(snapshot);
    holding_ = holdAxes;
    if (!same) {
        refresh(holdAxes);
    }
}

void Pane::setKind(ChartKind kind) {
    if (std::exchange(kind_, kind) != kind) {
        refresh(false);
    }
}

void Pane::setOverlay(const Overlay& overlay) {
    overlay_ = overlay;
    if (surface_ != nullptr) {
        surface_->setOverlay(overlay);
    }
}

void Pane::setTheme(const Theme& theme) {
    theme_ = theme;
    refresh(false);
}

bool Pane::hasChart() const {
    return surface_ != nullptr && isVisible() && surface_->content().hasChart();
}

const Axes& Pane::axes() const {
    return surface_->content().axes;
}

PixelMap Pane::map() const {
    return surface_->map();
}

void Pane::refresh(bool holdAxes) {
    if (snapshot_ && isVisible()) {
        setAccessibleName(chartTitle(kind_, snapshot_->scenario));
        ChartContent content = contentOf(chartFor(kind_, snapshot_->scenario), snapshot_, theme_);
        if (holdAxes) {
            content.holdAxesOf(surface_->content());
        }
        surface_->present(std::move(content));
    }
}

void Pane::showEvent(QShowEvent* /*event*/) {
    if (surface_ == nullptr) {  // most panes are never shown, and would only slow the start
        surface_ = new PlotSurface(theme_, drawsAhead_, this);
        surface_->setOverlay(overlay_);
        surface_->resize(size());
        surface_->show();
        QTimer::singleShot(kUnnoticedWait, this, [this] {
            if (!snapshot_) {
                surface_->present({.theme = theme_, .absence = tr("Computing…")});
            }
        });
    }
    refresh(false);
}

void Pane::resizeEvent(QResizeEvent* /*event*/) {
    if (surface_ != nullptr) {
        surface_->resize(size());
    }
}

}  // namespace phasescope
