#include "ui/document/document_state.h"

#include <algorithm>
#include <utility>

#include <QFileInfo>

#include "core/live/duration.h"
#include "ui/document/data_edits.h"
#include "ui/document/edits.h"
#include "ui/document/layer_names.h"
#include "ui/document/saved_work.h"
#include "ui/text/names.h"

namespace phasescope {
namespace {

/// For each new item, the place of the old one with its name.
template <typename Item>
std::vector<std::optional<std::size_t>> namesakes(const std::vector<Item>& items,
                                                  const std::vector<Item>& old) {
    std::vector<std::optional<std::size_t>> places;
    for (const Item& item : items) {
        const auto found = std::ranges::find(old, item.name, &Item::name);
        places.push_back(found == old.end() ? std::nullopt
                                            : std::optional(static_cast<std::size_t>(found - old.begin())));
    }
    return places;
}

void carryParameters(Scenario& next, const Scenario& old) {
    const auto places = namesakes(next.model->parameters, old.model->parameters);
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (!places[i]) {
            continue;
        }
        const Parameter& now = next.model->parameters[i];
        const Parameter& before = old.model->parameters[*places[i]];
        if (now.range == before.range && now.logScale == before.logScale) {
            next.sliders[i] = old.sliders[*places[i]];
        }
        const bool kept = now.value == before.value && (now.line == 0) == (before.line == 0);
        setParameter(next, i, kept ? old.parameters[*places[i]] : now.value);
    }
    const auto swept = std::ranges::find(places, old.sweeping.parameter);
    if (swept != places.end()) {
        sweepAlong(next, static_cast<std::size_t>(swept - places.begin()));
    }
}

void carryVariables(Scenario& next, const Scenario& old) {
    const Model& model = *next.model;
    const auto places = namesakes(model.variables, old.model->variables);
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Variable& now = model.variables[i];
        if (places[i] && old.rangeChosen[*places[i]] &&
            (!now.viewGiven || now.view == old.model->variables[*places[i]].view)) {
            chooseRange(next, i, old.view[*places[i]]);
        }
    }
    const bool sameVariables = places.size() == old.view.size() &&
                               std::ranges::count(places, std::optional<std::size_t>()) == 0 &&
                               std::ranges::is_sorted(places);
    if (!sameVariables) {
        return;
    }
    if (model.starts == old.model->starts && model.startTime == old.model->startTime) {
        next.starts = old.starts;
        next.selectedOrbit = old.selectedOrbit;
    }
    if (model.horizontal == old.model->horizontal && model.vertical == old.model->vertical) {
        next.projection = old.projection;
    }
    next.layers.space = old.layers.space;
    next.pinned = old.pinned;
    next.selectedEquilibrium = old.selectedEquilibrium;
    next.sweeping.variable = old.sweeping.variable;
}

void carrySettings(Scenario& next, const Scenario& old) {
    const auto unlessChanged = [&](auto setting, auto given) {
        if ((*next.model).*given == (*old.model).*given) {
            next.*setting = old.*setting;
        }
    };
    Scenario untouched = openingScenario(old.model);
    suitDuration(untouched);
    suitDuration(next);
    if (old.duration != untouched.duration) {
        unlessChanged(&Scenario::duration, &Model::duration);
    }
    if (old.step != untouched.step) {
        unlessChanged(&Scenario::step, &Model::step);
    }
    unlessChanged(&Scenario::lyapunov, &Model::lyapunov);
    unlessChanged(&Scenario::dulac, &Model::dulac);
    unlessChanged(&Scenario::startTime, &Model::startTime);
    if (old.auxiliary) {
        next.auxiliary = namesakes(old.model->auxiliaries, next.model->auxiliaries)[*old.auxiliary];
    }
    next.method = old.method;
    next.comparedMethods = old.comparedMethods;
    next.annotations = old.annotations;
    const bool space = next.layers.space;
    next.layers = old.layers;
    next.layers.space = space;
}

/// The user's own table stays, and what was free stays free.
void carryData(Scenario& next, const Scenario& old) {
    if (next.model->data != old.model->data) {
        return;
    }
    std::vector<std::string> free(old.data.free.size());
    std::ranges::transform(old.data.free, free.begin(),
                           [&old](const Unknown& unknown) { return nameOf(unknown, *old.model); });
    next.data = old.data;
    next.data.free = unknownsNamed(*next.model, free);
    if (next.view.size() != old.view.size()) {
        next.data.choices.variables.reset();
    }
}

Scenario scenarioOfText(const ModelPtr& model) {
    Scenario scenario = openingScenario(model);
    if (!model->data.empty()) {
        scenario.data = {.text = std::make_shared<const std::string>(model->data),
                         .free = unknownsNamed(*model, model->freeNames)};
    }
    return scenario;
}

}  // namespace

DocumentState openingState(const ModelPtr& model) {
    DocumentState state{.scenario = scenarioOfText(model), .text = model->source};
    for (const auto& [ids, shown] : {std::pair(&model->shownLayers, true), {&model->hiddenLayers, false}}) {
        for (const std::string& id : *ids) {
            if (const LayerFlag flag = layerWithId(QString::fromStdString(id))) {
                state.scenario.layers.*flag = shown;
            }
        }
    }
    for (const std::string& id : model->shownPanes) {
        if (const std::optional<Page> page = pageWithId(QString::fromStdString(id))) {
            state.layout.timeIsMain = state.layout.timeIsMain || *page == Page(ChartKind::Time);
            bringToFront(state.layout, *page);
        }
    }
    return state;
}

QString titleOf(const DocumentState& state) {
    return state.title.empty() ? titleOf(*state.scenario.model) : localText(state.title);
}

void nameAfterFile(DocumentState& state, const QString& path) {
    if (state.title.empty() && state.scenario.model->title.empty() && path.contains('.')) {
        state.title = {QFileInfo(path).completeBaseName().toStdString()};
    }
}

void showStep(DocumentState& state, std::size_t index) {
    state.scenario = state.steps[index].scenario;
    state.text = state.scenario.model->source;
    state.layout = state.steps[index].layout;
    state.currentStep = index;
}

std::optional<std::size_t> stepAfter(const DocumentState& state, int steps) {
    const std::ptrdiff_t next =
        state.currentStep ? static_cast<std::ptrdiff_t>(*state.currentStep) + steps : 0;
    return next >= 0 && next < std::ssize(state.steps) ? std::optional(static_cast<std::size_t>(next))
                                                       : std::nullopt;
}

void rewindFinishedLesson(DocumentState& state) {
    if (state.steps.size() > 1 && state.currentStep == state.steps.size() - 1 &&
        (showsItsStep(state) || !isUnsaved(state))) {
        showStep(state, 0);
    }
}

ReadResult readEditorText(const std::string& text) {
    return readModel(text, {.createParameters = true});
}

void replaceText(DocumentState& state, std::string text) {
    state.text = std::move(text);
    if (const ModelPtr model = readEditorText(state.text).model) {
        Scenario next = scenarioOfText(model);
        carrySettings(next, state.scenario);
        carryParameters(next, state.scenario);
        carryVariables(next, state.scenario);
        carryData(next, state.scenario);
        state.scenario = std::move(next);
    }
}

}  // namespace phasescope
