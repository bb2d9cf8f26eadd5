#include "checkers/support/index.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"

namespace nerode::complexity {
namespace {

/// Nil unless the sets are not empty and cover the universe together, as textbooks assume.
Value cover_value(std::uint32_t elements, std::vector<Indices> sets) {
  std::vector<bool> covered(elements);
  for (Indices& set : sets) {
    if (set.empty()) return {};
    for (std::uint32_t& element : set) covered[element++] = true;
  }
  if (elements == 0 || has(covered, false)) return {};
  return Value::Record{{"universe", range_value(elements)}, {"sets", list_value(sets)}};
}

class SetCover final : public Instance {
 public:
  SetCover(const Value& value, const Variant& /*variant*/, Budget& budget)
      : universe_(value, "universe", budget) {
    const Value::List& rows = list_field(value, "sets");
    for (std::size_t i = 0; i < rows.size(); ++i) {
      Indices& set = sets_.emplace_back();
      for (const Value& element : row_of(rows, i, "sets"))
        set.push_back(universe_.index_of(element, rows[i]));
      sort_unique(set);
    }
  }

  [[nodiscard]] Counts counts() const override { return {universe_.size(), sets_.size()}; }

  [[nodiscard]] CertificateForm form() const override {
    CertificateForm form{.by_position = true, .items_are_sets = true};
    for (const Indices& set : sets_) {
      Value::List elements;
      for (const std::uint32_t element : set) elements.push_back(universe_.values()[element]);
      form.items.emplace_back(std::move(elements));
    }
    return form;
  }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    std::vector<Indices> containing(universe_.size());
    for (std::uint32_t i = 0; i < sets_.size(); ++i) {
      for (const std::uint32_t element : sets_[i]) containing[element].push_back(i);
    }
    return find_hitting_set(containing, count_of(sets_), bound, budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& cover) const override {
    std::vector<bool> covered(universe_.size());
    for (const std::uint32_t i : cover) {
      for (const std::uint32_t element : sets_[i]) covered[element] = true;
    }
    for (std::uint32_t element = 0; element < covered.size(); ++element) {
      if (!covered[element]) return say::kFlawUncovered(universe_.label(element));
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<Value> smaller() const override {
    std::vector<Value> all;
    for (std::vector<Indices>& fewer : shorter_lists(sets_))
      all.push_back(cover_value(universe_.size(), std::move(fewer)));
    for (std::uint32_t gone = universe_.size(); gone-- > 0;) {
      std::vector<Indices> sets = sets_;
      for (Indices& set : sets) {
        std::erase(set, gone);
        for (std::uint32_t& element : set) element -= element > gone ? 1 : 0;
      }
      std::erase(sets, Indices());
      all.push_back(cover_value(universe_.size() - 1, std::move(sets)));
    }
    for (std::size_t i = 0; i < sets_.size(); ++i) {
      for (Indices& set : shorter_lists(sets_[i])) {
        std::vector<Indices> sets = sets_;
        sets[i] = std::move(set);
        all.push_back(cover_value(universe_.size(), std::move(sets)));
      }
    }
    std::erase_if(all, [](const Value& value) { return value.is_nil(); });
    return all;
  }

  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& cover) const override {
    if (sets_.empty() || sets_.size() > kMostDrawn || universe_.size() > kMostDrawn) return std::nullopt;
    Table table{.headings = {"sets"}};
    for (const Value& element : universe_.values()) table.headings.emplace_back(label_of(element));
    for (std::uint32_t i = 0; i < sets_.size(); ++i) {
      std::vector<Table::Cell>& row = table.rows.emplace_back();
      row.push_back({i + 1, cover && has(*cover, i)});
      for (std::uint32_t element = 0; element < universe_.size(); ++element)
        row.push_back({has(sets_[i], element) ? "×" : ""});
    }
    return table;
  }

 private:
  Names universe_;
  std::vector<Indices> sets_;
};

Value list_covers(Dice& dice, std::uint32_t level, const Variant& /*variant*/) {
  constexpr std::uint32_t kMostElements = 16;
  std::vector<Indices> sets;
  for (std::uint32_t members = 1; members < 1U << std::min(level, kMostElements); ++members) {
    if (!dice.one_in(2)) continue;
    Indices& set = sets.emplace_back();
    for (std::uint32_t element = 0; element < level; ++element) {
      if ((members >> element) % 2 == 1) set.push_back(element);
    }
  }
  return cover_value(level, std::move(sets));
}

Value generate_cover(Dice& dice, const Aim& aim, const Variant& /*variant*/) {
  const std::uint32_t elements = aim.hard ? aim.scale : aim.scale + 1;
  std::vector<Indices> sets(aim.hard ? elements : dice.between(3, elements + 2));
  // A hidden cover is a partition into the first few sets.
  const std::size_t homes = aim.planted ? sets.size() / 3 + 1 : sets.size();
  for (std::uint32_t element = 0; element < elements; ++element) {
    sets[dice.below(homes)].push_back(element);
    for (std::uint32_t more = dice.below(4); more > 0; --more)
      sets[dice.below(sets.size())].push_back(element);
  }
  for (Indices& set : sets) sort_unique(set);
  std::erase(sets, Indices());
  dice.shuffle(sets);
  return cover_value(elements, std::move(sets));
}

}  // namespace

std::vector<Problem> set_cover_problems() {
  return {{.name = "set-cover",
           .family = Family::kSets,
           .fields = {"universe", "sets"},
           .goal = Goal::kAtMost,
           .read = read_as<SetCover>,
           .list = list_covers,
           .generate = generate_cover}};
}

}  // namespace nerode::complexity
