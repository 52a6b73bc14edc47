#include "ui/window/top_bars.h"

#include <QCoreApplication>

#include "ui/document/layer_names.h"
#include "ui/panels/controls/deferred.h"
#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/controls/widgets.h"
#include "ui/panels/course/method_bar.h"
#include "ui/panels/results/criterion_bar.h"
#include "ui/text/headline.h"

namespace phasescope {
namespace {

/// Its height is fixed, so that the portrait holds still whatever it says.
TextView* makeHeadline(const Workbench& bench) {
    auto* sentence = new TextView(1.2 * bench.theme.textSize, bench.theme.ink);
    sentence->setObjectName("headline");
    sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    sentence->setFixedHeight(qRound(3.4 * bench.theme.textSize));
    bench.followResults(sentence, [sentence, &bench](const SnapshotPtr& snapshot) {
        // While the equilibria are still to be revealed, it would give the answer away.
        sentence->setText(snapshot->scenario.layers.equilibria ? headline(*snapshot)
                          : bench.presenting
                              ? QString()
                              : QCoreApplication::translate(
                                    "TopBars", "The equilibria are hidden. The View menu shows them again."));
    });
    return sentence;
}

void addBar(QLayout& bars, const Workbench& bench, LayerFlag layer, const std::function<QWidget*()>& build) {
    auto* bar = new Deferred(build);
    bars.addWidget(bar);
    bench.followDocument(bar,
                         [&bench, bar, layer] { bar->setVisible(bench.document.scenario().layers.*layer); });
}

}  // namespace

void addTopBars(QVBoxLayout& layout, const Workbench& bench) {
    QVBoxLayout* bars = column(nullptr, 2);
    bars->setContentsMargins(12, 0, 12, 4);
    layout.addLayout(bars);
    bars->addWidget(makeHeadline(bench));
    addBar(*bars, bench, &Layers::lyapunov,
           [&bench] { return new CriterionBar(bench, CriterionBar::Kind::Lyapunov); });
    addBar(*bars, bench, &Layers::dulac,
           [&bench] { return new CriterionBar(bench, CriterionBar::Kind::Dulac); });
    addBar(*bars, bench, &Layers::methods, [&bench] { return new MethodBar(bench); });
}

}  // namespace phasescope
