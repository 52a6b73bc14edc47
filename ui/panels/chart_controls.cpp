#include "ui/panels/chart_controls.h"

#include <array>

#include <QCheckBox>
#include <QCoreApplication>
#include <QLabel>

#include "ui/document/edits.h"
#include "ui/panels/controls/number_box.h"
#include "ui/panels/controls/widgets.h"

namespace phasescope {

class ChartControls {
    Q_DECLARE_TR_FUNCTIONS(ChartControls)
};

namespace {

struct Choices {
    QStringList items;
    std::size_t current = 0;
};

/// A combo box bound to the scenario.
QComboBox* choiceBox(const Workbench& bench, const QString& name,
                     const std::function<Choices(const Scenario&)>& read,
                     const std::function<void(Scenario&, std::size_t)>& write) {
    QComboBox* box = namedComboBox(name);
    QObject::connect(box, &QComboBox::activated, box, [&bench, name, write](int index) {
        bench.document.edit(
            name, [&](DocumentState& state) { write(state.scenario, static_cast<std::size_t>(index)); });
    });
    bench.followDocument(box, [&bench, box, read] {
        const Choices choices = read(bench.document.scenario());
        showChoices(*box, choices.items, choices.current);
    });
    return box;
}

QWidget* inRow(std::initializer_list<QWidget*> widgets) {
    auto* holder = new QWidget;
    QHBoxLayout* layout = row(holder, 5);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return holder;
}

QComboBox* axisBox(const Workbench& bench, const QString& name, std::size_t Projection::* axis) {
    return choiceBox(
        bench, name,
        [axis](const Scenario& scenario) {
            return Choices{plainNames(scenario.model->variables), scenario.projection.*axis};
        },
        [axis](Scenario& scenario, std::size_t variable) {
            // An axis that had the variable takes the one given up.
            for (const auto other : {&Projection::horizontal, &Projection::vertical, &Projection::depth}) {
                if (scenario.projection.*other == variable) {
                    std::swap(scenario.projection.*other, scenario.projection.*axis);
                }
            }
            scenario.projection.*axis = variable;
        });
}

QWidget* projectionControls(const Workbench& bench) {
    QComboBox* kind = choiceBox(
        bench, ChartControls::tr("Plane or 3D"),
        [](const Scenario& scenario) {
            return Choices{{ChartControls::tr("Plane"), ChartControls::tr("3D view")},
                           scenario.layers.space ? 1U : 0U};
        },
        [](Scenario& scenario, std::size_t choice) { scenario.layers.space = choice == 1; });
    QComboBox* depth = axisBox(bench, ChartControls::tr("Third axis"), &Projection::depth);
    QWidget* controls =
        inRow({kind, axisBox(bench, ChartControls::tr("First axis"), &Projection::horizontal),
               axisBox(bench, ChartControls::tr("Second axis"), &Projection::vertical), depth});
    QWidget* holder = inRow({controls});
    bench.followDocument(holder, [&bench, controls, depth] {
        controls->setVisible(bench.document.model().dimension() > 2);
        depth->setVisible(bench.document.scenario().layers.space);
    });
    return holder;
}

QWidget* durationControls(const Workbench& bench) {
    auto* box = new NumberBox(ChartControls::tr("Duration"));
    box->setCheck([](double value) {
        return value < 1e12 ? NumberBox::mustBePositive(value) : ChartControls::tr("That is too long.");
    });
    QObject::connect(box, &NumberBox::valueEntered, box, [&bench](double duration) {
        bench.document.edit(ChartControls::tr("Change the duration"),
                            [duration](DocumentState& state) { state.scenario.duration = duration; });
    });
    bench.followDocument(box, [&bench, box] { box->setValue(bench.document.scenario().duration); });
    auto* label = new QLabel(ChartControls::tr("duration"));
    label->setProperty("soft", true);
    return inRow({label, box});
}

QLabel* againstLabel() {
    auto* label = new QLabel(ChartControls::tr("against"));
    label->setProperty("soft", true);
    return label;
}

QComboBox* sweptBox(const Workbench& bench) {
    return choiceBox(
        bench, ChartControls::tr("Parameter across"),
        [](const Scenario& scenario) {
            return Choices{plainNames(scenario.model->parameters), scenario.sweeping.parameter};
        },
        sweepAlong);
}

QWidget* diagramControls(const Workbench& bench) {
    QComboBox* shown = choiceBox(
        bench, ChartControls::tr("What the diagram shows"),
        [](const Scenario& scenario) {
            const QStringList period =
                scenario.view.size() > 1 ? QStringList(ChartControls::tr("period")) : QStringList();
            return Choices{plainNames(scenario.model->variables) + period,
                           scenario.sweeping.period ? scenario.view.size() : scenario.sweeping.variable};
        },
        [](Scenario& scenario, std::size_t choice) {
            scenario.sweeping.period = choice == scenario.view.size();
            scenario.sweeping.variable = scenario.sweeping.period ? scenario.sweeping.variable : choice;
        });
    return inRow({shown, againstLabel(), sweptBox(bench)});
}

QWidget* mapControls(const Workbench& bench) {
    QComboBox* second = choiceBox(
        bench, ChartControls::tr("Parameter up"),
        [](const Scenario& scenario) {
            return Choices{plainNames(scenario.model->parameters), scenario.sweeping.second};
        },
        [](Scenario& scenario, std::size_t choice) {
            Sweeping& sweeping = scenario.sweeping;
            sweeping.parameter = sweeping.parameter == choice ? sweeping.second : sweeping.parameter;
            sweeping.second = choice;
        });
    return inRow({second, againstLabel(), sweptBox(bench)});
}

}  // namespace

QWidget* chartControls(const Workbench& bench, ChartKind kind) {
    switch (kind) {
        case ChartKind::Portrait: return projectionControls(bench);
        case ChartKind::Time: return durationControls(bench);
        case ChartKind::Bifurcation: return diagramControls(bench);
        case ChartKind::ParameterMap: return mapControls(bench);
        default: return nullptr;
    }
}

}  // namespace phasescope
