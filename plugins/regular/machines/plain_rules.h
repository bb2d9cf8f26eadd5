#pragma once

#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_conventions.h"
#include "schemas/language.pb.h"

namespace nerode {

enum class NormalForm { kNone, kRequired };

/// A normal form is a form of plain rules, so it forbids EBNF. So does a given expression, which would be its
/// own answer, unless the problem says otherwise.
inline void settle_ebnf(NormalForm form, const pb::LanguageOptions& language, Conventions& conventions) {
  const pb::Reference& given = language.given();
  const std::string extension = extension_of(given.file().name());
  const bool gives_expression = given.has_regex() || extension == "regex" || extension == "re";
  if (form == NormalForm::kRequired || (gives_expression && !conventions.get(kEbnf))) {
    conventions.set(kEbnf.key, kEbnfValues.back());
  }
}

}  // namespace nerode
