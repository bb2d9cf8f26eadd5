#pragma once

#include "checkers/language/operation.h"

namespace nerode {

/// The result of an operation on any languages, for where no construction exists. It decides membership by
/// asking the operands, and combines their slices length by length.
///
/// Requires: a homomorphism or substitution maps no symbol to the empty word.
[[nodiscard]] LanguagePtr composite_language(Operation operation);

/// The size of the alphabet of the first operand.
[[nodiscard]] std::uint32_t operand_symbols(const Operation& operation);

// Its parts. The operation must outlive them.
[[nodiscard]] std::unique_ptr<Slicer> composite_slicer(const Operation& operation, SliceStore& store,
                                                       Budget& budget);
[[nodiscard]] std::unique_ptr<Sampler> composite_sampler(const Operation& operation, Budget& budget);

}  // namespace nerode
