#include "ui/window/bound_actions.h"

namespace phasescope {

QAction* addCommand(QMenu& menu, const Workbench& bench, const QString& text, const QKeySequence& keys,
                    const std::function<void()>& run, const ScenarioTest& applies) {
    QAction* action = menu.addAction(text, keys);
    QObject::connect(action, &QAction::triggered, action, run);
    if (applies) {
        bench.followDocument(
            action, [&bench, action, applies] { action->setEnabled(applies(bench.document.scenario())); });
    }
    return action;
}

QAction* addEdit(QMenu& menu, const Workbench& bench, const QString& text, const QKeySequence& keys,
                 const std::function<void(Scenario&)>& change, const ScenarioTest& applies) {
    const QString label = QString(text).remove('&');
    return addCommand(
        menu, bench, text, keys,
        [&bench, label, change] {
            bench.document.endGesture();
            bench.document.edit(label, [&](DocumentState& state) { change(state.scenario); });
        },
        applies);
}

QAction* addLayerSwitch(QMenu& menu, const Workbench& bench, const QString& text, const QKeySequence& keys,
                        LayerFlag layer, const ScenarioTest& applies) {
    QAction* action = addEdit(
        menu, bench, text, keys,
        [layer](Scenario& scenario) { scenario.layers.*layer = !(scenario.layers.*layer); }, applies);
    action->setCheckable(true);
    bench.followDocument(action, [&bench, action, layer] {
        action->setChecked(action->isEnabled() && bench.document.scenario().layers.*layer);
    });
    return action;
}

}  // namespace phasescope
