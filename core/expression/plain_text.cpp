#include <array>
#include <charconv>

#include "core/expression/readable.h"

namespace phasescope {
namespace {

enum class Binding { Relation, Sum, Product, Power, Atom };

Binding bindingOf(const Formula& formula) {
    switch (formula.kind) {
        case Formula::Kind::Relation:
        case Formula::Kind::Conditional: return Binding::Relation;
        case Formula::Kind::Sum:
        case Formula::Kind::Negate: return Binding::Sum;
        case Formula::Kind::Product:
        case Formula::Kind::Quotient: return Binding::Product;
        case Formula::Kind::Power: return Binding::Power;
        default: return Binding::Atom;
    }
}

std::string operandText(const Formula& formula, Binding least) {
    return bindingOf(formula) < least ? "(" + plainText(formula) + ")" : plainText(formula);
}

std::string sumText(const Formula& sum) {
    std::string text;
    for (const Formula& term : sum.operands) {
        if (term.kind == Formula::Kind::Negate) {
            text += (text.empty() ? "-" : " - ") + operandText(term.operands[0], Binding::Product);
        } else {
            text += (text.empty() ? "" : " + ") + operandText(term, Binding::Product);
        }
    }
    return text;
}

std::string productText(const Formula& product) {
    std::string text;
    for (const Formula& factor : product.operands) {
        const bool leadingQuotient = text.empty() && factor.kind == Formula::Kind::Quotient;
        text += (text.empty() ? "" : "*") +
                operandText(factor, leadingQuotient ? Binding::Product : Binding::Power);
    }
    return text;
}

std::string callText(const Formula& call) {
    std::string text;
    for (const Formula& argument : call.operands) {
        text += (text.empty() ? "" : ", ") + plainText(argument);
    }
    return call.text + "(" + text + ")";
}

}  // namespace

std::string plainText(double number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

std::string plainText(const Formula& formula) {
    const auto operand = [&](std::size_t i, Binding least) {
        return operandText(formula.operands[i], least);
    };
    switch (formula.kind) {
        case Formula::Kind::Number: return plainText(formula.number);
        case Formula::Kind::Name: return formula.text;
        case Formula::Kind::Negate: return "-" + operand(0, Binding::Product);
        case Formula::Kind::Sum: return sumText(formula);
        case Formula::Kind::Product: return productText(formula);
        case Formula::Kind::Quotient: return operand(0, Binding::Product) + "/" + operand(1, Binding::Power);
        case Formula::Kind::Power: return operand(0, Binding::Atom) + "^" + operand(1, Binding::Atom);
        case Formula::Kind::Call: return callText(formula);
        // XPPAUT binds comparisons tighter than arithmetic, so their operands get brackets.
        case Formula::Kind::Relation:
            return operand(0, Binding::Atom) + formula.text + operand(1, Binding::Atom);
        case Formula::Kind::Conditional: break;
    }
    return "if(" + operand(0, Binding::Relation) + ")then(" + operand(1, Binding::Relation) + ")else(" +
           operand(2, Binding::Relation) + ")";
}

}  // namespace phasescope
