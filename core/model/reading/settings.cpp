#include "core/model/reading/settings.h"

#include <charconv>
#include <cmath>
#include <optional>

namespace phasescope::reading {
namespace {

/// The last option whose key starts so. `xp2` and `dtmin` are other options than `xp` and `dt`.
std::string optionText(const Outline& outline, std::string_view prefix) {
    std::string text;
    for (const Option& option : outline.options) {
        if (option.key == prefix || (option.key.starts_with(prefix) && prefix != "dt" &&
                                     !isDigit(static_cast<unsigned char>(option.key.back())))) {
            text = utf8(option.value);
        }
    }
    return text;
}

std::optional<double> optionNumber(const Outline& outline, std::string_view prefix) {
    const std::string text = optionText(outline, prefix);
    double value = 0;
    const auto result =
        std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), text.data() + text.size(), value);
    return result.ec == std::errc() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

void applyTimeOptions(const Outline& outline, Model& model) {
    model.startTime = optionNumber(outline, "t0").value_or(0);
    if (const double total = std::abs(optionNumber(outline, "total").value_or(0)); total > 0) {
        model.duration = total;
        model.durationGiven = true;
    }
    if (const double step = std::abs(optionNumber(outline, "dt").value_or(0)); step > 0) {
        model.step = step;
    }
}

/// XPPAUT plots the first variable against time unless told otherwise.
void applyPlotOptions(const Outline& outline, Model& model) {
    const std::string up = optionText(outline, "yp");
    const auto horizontal = model.findVariable(optionText(outline, "xp"));
    const auto vertical = up.empty() ? 0 : model.findVariable(up);
    const auto setView = [&](std::optional<std::size_t> variable, const std::string& axis) {
        const auto low = optionNumber(outline, axis + "lo");
        const auto high = optionNumber(outline, axis + "hi");
        const Range view{low.value_or(axis == "x" ? 0 : -1), high.value_or(axis == "x" ? 20 : 1)};
        if (variable && (low || high) && view.width() > 0 && std::isfinite(view.width())) {
            model.variables[*variable].view = view;
            model.variables[*variable].viewGiven = true;
        }
    };
    setView(vertical, "y");
    setView(horizontal, "x");
    const bool paired = horizontal && vertical && horizontal != vertical;
    model.horizontal = paired ? *horizontal : 0;
    model.vertical = paired ? *vertical : std::min<std::size_t>(1, model.dimension() - 1);
}

/// A preset may also hold plotting options, which are of no use here.
Preset presetFrom(const PresetOutline& outline, Draft& draft) {
    Preset preset{{outline.name}};
    for (const Statement& item : outline.items) {
        const Symbol* symbol = draft.scope.find(item.name);
        const bool isPlotOption =
            item.body.size() == 1 && item.body[0].isName() && lowerCase(item.name).find('p') == 1;
        if (symbol && !isPlotOption && symbol->kind == Symbol::Kind::Parameter) {
            preset.parameters.push_back({symbol->index, draft.valueOf(item)});
        } else if (symbol && !isPlotOption && symbol->kind == Symbol::Kind::Variable) {
            preset.initial.push_back({symbol->index, draft.valueOf(item)});
        }
    }
    return preset;
}

}  // namespace

void applySettings(const Outline& outline, Draft& draft) {
    Model& model = draft.model;
    applyTimeOptions(outline, model);
    applyPlotOptions(outline, model);
    bool startGiven = false;
    for (const Statement& statement : outline.statements) {
        if (statement.kind != Statement::Kind::Initial) {
            continue;
        }
        const Symbol* symbol = draft.scope.find(statement.name);
        if (symbol && symbol->kind == Symbol::Kind::Variable) {
            draft.report.attempt([&] { model.variables[symbol->index].initial = draft.valueOf(statement); });
            startGiven = true;
        } else {
            draft.report.warn(DiagnosticCode::SettingIgnored, statement.span, {statement.name});
        }
    }
    if (startGiven) {
        model.starts.push_back(model.initialState());
    }
    for (const PresetOutline& preset : outline.presets) {
        draft.report.attempt([&] { model.presets.push_back(presetFrom(preset, draft)); });
    }
}

}  // namespace phasescope::reading
