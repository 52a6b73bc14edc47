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
    if (std::exchange(overlay_, overlay) != overlay && hasChart() &&
        chartFor(kind_, snapshot_->scenario).drawOverlay != nullptr) {
        surface_->setOverlay(overlay);
        surface_->updateChartArea();
    }
}

void Pane::setTheme(const Theme& theme) {
    theme_ = theme;
    refresh(false);
}

bool Pane::hasChart() const {
    return surface_ != nullptr && isVisible() && surface_->hasChart();
}

const Axes& Pane::axes() const {
    return surface_->axes();
}

PixelMap Pane::map() const {
    return surface_->map();
}

void Pane::refresh(bool holdAxes) {
    if (snapshot_ && isVisible()) {
        setAccessibleName(chartTitle(kind_, snapshot_->scenario));
        surface_->setOverlay(overlay_);
        surface_->redraw(surface_->present(chartFor(kind_, snapshot_->scenario), snapshot_, theme_, holdAxes),
                         drawsAhead_);
    }
}

void Pane::showEvent(QShowEvent* /*event*/) {
    if (surface_ == nullptr) {  // most panes are never shown, and would only slow the start
        surface_ = new PlotSurface(this);
        surface_->setAttribute(Qt::WA_TransparentForMouseEvents);
        // Qt paints opaque widgets first. One that draws ahead should come last, so we are opaque in its
        // stead.
        surface_->setAttribute(Qt::WA_OpaquePaintEvent, !drawsAhead_);
        setAttribute(Qt::WA_OpaquePaintEvent);
        surface_->setFocusPolicy(Qt::NoFocus);
        surface_->resize(size());
        surface_->show();
        constexpr int kUnnoticedMilliseconds = 300;
        QTimer::singleShot(kUnnoticedMilliseconds, this, [this] {
            if (!snapshot_) {
                surface_->showNotice(tr("Computing…"), theme_);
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
