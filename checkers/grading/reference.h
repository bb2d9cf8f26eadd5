#pragma once

#include <map>
#include <string>
#include <vector>

#include "checkers/equivalence/topic.h"

namespace nerode {

/// A reference as the assignment gives it, before it is read.
struct Reference {
  /// The option it came from, such as "reference.union[1].regex".
  std::string field;

  // Without operands, it is this text.
  Source source;
  /// The key that the text stood under, such as "regex". Empty for a file.
  std::string type;

  std::vector<Reference> operands;
  Operator op = Operator::kUnion;
  /// For a homomorphism and its inverse.
  std::map<std::string, std::string> images;
  /// For a substitution, the symbol that each operand after the first replaces. For an inverse homomorphism,
  /// the operand's symbols if they are stated.
  std::vector<std::string> symbols;
};

/// Reads references. Every InputError and warning names the option that it is about.
class ReferenceReader {
 public:
  ReferenceReader(const Topic& topic, const Conventions& conventions, std::vector<Diagnostic>& warnings)
      : topic_(topic), conventions_(conventions), warnings_(warnings) {}

  /// The symbols that the reference uses, sorted.
  [[nodiscard]] Alphabet symbols_of(const Reference& reference) const;

  /// Fails if the reference uses a symbol outside `alphabet`.
  [[nodiscard]] LanguagePtr read(const Reference& reference, const Alphabet& alphabet, Budget& budget) const;

 private:
  void collect_symbols(const Reference& reference, Alphabet& symbols) const;
  [[nodiscard]] LanguagePtr read_text(const Reference& reference, const Alphabet& alphabet) const;
  void pass_on(const std::vector<Diagnostic>& notes, const std::string& field) const;
  [[nodiscard]] LanguagePtr read_image(const Reference& reference, const Alphabet& alphabet,
                                       Budget& budget) const;
  [[nodiscard]] Alphabet image_symbols_of(const Reference& inverse) const;
  [[nodiscard]] LanguagePtr read_preimage(const Reference& reference, const Alphabet& alphabet,
                                          Budget& budget) const;
  [[nodiscard]] LanguagePtr read_substitution(const Reference& reference, const Alphabet& alphabet,
                                              Budget& budget) const;
  [[nodiscard]] LanguagePtr apply(const Operation& operation, Budget& budget) const;

  const Topic& topic_;
  const Conventions& conventions_;
  std::vector<Diagnostic>& warnings_;
};

}  // namespace nerode
