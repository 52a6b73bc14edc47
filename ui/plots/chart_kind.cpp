#include "ui/plots/chart_kind.h"

#include <QCoreApplication>

#include "ui/plots/charts/charts.h"

namespace phasescope {

class ChartTitles {
    Q_DECLARE_TR_FUNCTIONS(ChartTitles)
};

QStringList chartIds() {
    return {"phase", "time", "bifurcation", "map", "trace-determinant", "per-head", "lyapunov"};
}

std::optional<ChartKind> chartWithId(const QString& id) {
    const qsizetype place = chartIds().indexOf(id);
    return place < 0 ? std::nullopt : std::optional(static_cast<ChartKind>(place));
}

Chart chartFor(ChartKind kind, const Scenario& scenario) {
    const std::size_t dimension = scenario.model->dimension();
    switch (kind) {
        case ChartKind::Portrait:
            if (dimension == 1) {
                return scenario.model->autonomous ? phaseLineChart() : slopeFieldChart();
            }
            return scenario.showsSpace() ? spaceChart() : planeChart();
        case ChartKind::Time: return dimension == 1 ? slopeFieldChart() : timeSeriesChart();
        case ChartKind::Bifurcation: return bifurcationChart();
        case ChartKind::ParameterMap: return parameterMapChart();
        case ChartKind::TraceDeterminant: return dimension == 2 ? traceDeterminantChart() : eigenvalueChart();
        case ChartKind::PerHead: return perHeadChart();
        case ChartKind::LyapunovAlongOrbit: break;
    }
    return lyapunovAlongOrbitChart();
}

QString chartTitle(ChartKind kind, const Scenario& scenario) {
    const std::size_t dimension = scenario.model->dimension();
    switch (kind) {
        case ChartKind::Portrait:
            return dimension == 1 ? ChartTitles::tr("Phase line") : ChartTitles::tr("Phase portrait");
        case ChartKind::Time:
            return dimension == 1 ? ChartTitles::tr("Solutions") : ChartTitles::tr("Time series");
        case ChartKind::Bifurcation: return ChartTitles::tr("Bifurcations");
        case ChartKind::ParameterMap: return ChartTitles::tr("Map");
        case ChartKind::TraceDeterminant:
            return dimension == 2 ? ChartTitles::tr("Trace–determinant") : ChartTitles::tr("Eigenvalues");
        case ChartKind::PerHead: return ChartTitles::tr("Growth per head");
        case ChartKind::LyapunovAlongOrbit: break;
    }
    return ChartTitles::tr("V along the orbit");
}

bool chartApplies(ChartKind kind, const Scenario& scenario) {
    const Model& model = *scenario.model;
    switch (kind) {
        case ChartKind::Portrait: return true;
        case ChartKind::Time: return model.autonomous || model.dimension() > 1;
        case ChartKind::Bifurcation: return model.autonomous && !model.parameters.empty();
        case ChartKind::ParameterMap: return model.autonomous && model.parameters.size() > 1;
        case ChartKind::TraceDeterminant: return model.autonomous && model.dimension() > 1;
        case ChartKind::PerHead: return model.autonomous && model.dimension() == 1;
        case ChartKind::LyapunovAlongOrbit: break;
    }
    return scenario.layers.lyapunov;
}

}  // namespace phasescope
