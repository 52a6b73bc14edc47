#include "ui/text/kolmogorov_text.h"

#include <QCoreApplication>

#include "ui/text/markup.h"
#include "ui/text/numbers.h"

namespace phasescope {

class KolmogorovText {
    Q_DECLARE_TR_FUNCTIONS(KolmogorovText)
};

namespace {

QString valueAtPoint(const char* function, const QString& first, const QString& second,
                     const char* relation) {
    return maths(symbol(function) + '(' + first + listSeparator() + second + ')' + relation);
}

QString ruleText(KolmogorovRule rule, const Model& model) {
    const auto slope = [&](const char* function, std::size_t variable, const char* relation) {
        return maths(QStringLiteral("∂") + symbol(function) + QStringLiteral("/∂") +
                     symbol(model.variables[variable].name) + relation);
    };
    switch (rule) {
        case KolmogorovRule::PredatorsHarmPrey:
            return KolmogorovText::tr("%1: predators slow the prey’s growth.").arg(slope("f", 1, " < 0"));
        case KolmogorovRule::PreyFeedPredators:
            return KolmogorovText::tr("%1: prey speed the predators’ growth.").arg(slope("g", 0, " > 0"));
        case KolmogorovRule::RarePreyGrow:
            return KolmogorovText::tr("%1: rare prey increase.").arg(valueAtPoint("f", "0", "0", " > 0"));
        case KolmogorovRule::HasA:
            return KolmogorovText::tr("%1: enough predators stop rare prey.")
                .arg(valueAtPoint("f", "0", symbol("A"), " = 0"));
        case KolmogorovRule::HasB:
            return KolmogorovText::tr("%1: prey alone reach a limit.")
                .arg(valueAtPoint("f", symbol("B"), "0", " = 0"));
        case KolmogorovRule::HasC: break;
    }
    return KolmogorovText::tr("%1: predators need enough prey.")
        .arg(valueAtPoint("g", symbol("C"), "0", " = 0"));
}

}  // namespace

QString truthMark(Truth truth) {
    return truth == Truth::Holds   ? QStringLiteral("✓")
           : truth == Truth::Fails ? QStringLiteral("✗")
                                   : QStringLiteral("?");
}

QString truthMark(std::optional<bool> holds) {
    return truthMark(!holds ? Truth::Undetermined : *holds ? Truth::Holds : Truth::Fails);
}

QString kolmogorovForm(const Model& model) {
    const auto form = [&](std::size_t variable, const char* function) {
        const std::string& name = model.variables[variable].name;
        return maths(symbol(name + "'") + " = " + symbol(name) + QChar(0x2009) + symbol(function));
    };
    return KolmogorovText::tr("With %1 and %2:").arg(form(0, "f"), form(1, "g"));
}

QString kolmogorovLine(const KolmogorovCondition& condition, const KolmogorovResult& result,
                       const Model& model) {
    QStringList parts{ruleText(condition.rule, model)};
    for (const auto& [rule, name, value] : {std::tuple(KolmogorovRule::HasA, "A", result.a),
                                            {KolmogorovRule::HasB, "B", result.b},
                                            {KolmogorovRule::HasC, "C", result.c}}) {
        if (rule == condition.rule && value) {
            return parts.front() + ' ' + maths(symbol(name) + " = " + formatNumber(*value));
        }
    }
    if (condition.truth == Truth::Fails && condition.witness) {
        parts << KolmogorovText::tr("It fails at %1.").arg(maths(formatPoint(*condition.witness, 3)));
    } else if (condition.truth != Truth::Undetermined && !condition.proved) {
        parts << KolmogorovText::tr("Sampled, not proved.");
    }
    return parts.join(' ');
}

QString kolmogorovConclusion(const std::optional<KolmogorovResult>& result) {
    if (!result) {
        return KolmogorovText::tr(
            "This model is not of Kolmogorov’s form: two populations, each a factor of its own rate.");
    }
    if (!result->coexistence) {
        return KolmogorovText::tr("The conditions do not decide whether the species coexist.");
    }
    return *result->coexistence ? KolmogorovText::tr("%1, so the species coexist.")
                                      .arg(maths(symbol("C") + " < " + symbol("B")))
                                : KolmogorovText::tr("%1, so the predators die out.")
                                      .arg(maths(symbol("C") + QStringLiteral(" ≥ ") + symbol("B")));
}

}  // namespace phasescope
