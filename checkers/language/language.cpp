#include "checkers/language/language.h"

#include "checkers/language/slicers.h"

namespace nerode {
namespace {

class WordByWordSlicer : public Slicer {
 public:
  WordByWordSlicer(const Language& language, SliceStore& store, std::uint32_t symbols)
      : language_(language), store_(store), symbols_(symbols) {}

  Slice next(Budget& budget) override {
    return slice_word_by_word(language_, length_++, symbols_, store_, budget);
  }

 private:
  const Language& language_;
  SliceStore& store_;
  std::uint32_t symbols_;
  std::uint32_t length_ = 0;
};

}  // namespace

std::unique_ptr<Slicer> Language::slicer(SliceStore& store, std::uint32_t symbols, Budget& /*budget*/) const {
  return std::make_unique<WordByWordSlicer>(*this, store, symbols);
}

}  // namespace nerode
