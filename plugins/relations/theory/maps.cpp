#include "plugins/relations/theory/maps.h"

#include <algorithm>

#include "checkers/support/index.h"

namespace nerode::relations {
namespace {

std::optional<Breach> breach_of(const Map& map, const Relation& from, const Relation& to, Axiom axiom) {
  if (axiom == Axiom::kSurjective) {
    for (Element image = 0; image < to.size(); ++image) {
      if (!has(map, image)) return Breach{axiom, image};
    }
    return std::nullopt;
  }
  for (Element x = 0; x < from.size(); ++x) {
    for (Element y = 0; y < from.size(); ++y) {
      const bool related = from.has(x, y);
      const bool images_related = to.has(map[x], map[y]);
      if (axiom == Axiom::kInjective && x < y && map[x] == map[y]) return Breach{axiom, map[x], x, y};
      if (axiom == Axiom::kPreserves && related && !images_related) return Breach{axiom, x, y};
      if (axiom == Axiom::kReflects && !related && images_related) return Breach{axiom, x, y};
    }
  }
  return std::nullopt;
}

class MapSearch {
 public:
  MapSearch(const Relation& from, const Relation& to, const Demands& demands, Budget& budget)
      : from_(from),
        to_(to),
        from_back_(converse(from)),
        to_back_(converse(to)),
        demands_(demands),
        budget_(budget),
        map_(from.size()) {}

  std::optional<Map> run() {
    if (!sizes_allow()) return std::nullopt;
    Images images(from_.size());
    for (Element x = 0; x < from_.size(); ++x) {
      for (Element image = 0; image < to_.size(); ++image) images[x][image] = could_match(x, image);
    }
    return extend(images, whole_set(from_.size())) ? std::optional(map_) : std::nullopt;
  }

 private:
  /// For each element, the images that are still possible.
  using Images = std::vector<Subset>;

  [[nodiscard]] bool wants(Axiom axiom) const { return has(demands_.holding, axiom); }

  /// Between sets of one size, injective and surjective are the same.
  [[nodiscard]] bool is_injective() const {
    return wants(Axiom::kInjective) || (wants(Axiom::kSurjective) && from_.size() == to_.size());
  }
  [[nodiscard]] bool is_surjective() const {
    return wants(Axiom::kSurjective) || (wants(Axiom::kInjective) && from_.size() == to_.size());
  }

  /// What counting rules out, and the search would find only by trying every map.
  [[nodiscard]] bool sizes_allow() const {
    if (is_injective() && from_.size() > to_.size()) return false;
    if (is_surjective() && from_.size() < to_.size()) return false;
    const auto is_forced = [&](Axiom axiom) {
      if (axiom == Axiom::kInjective) return is_injective();
      return axiom == Axiom::kSurjective ? is_surjective() : wants(axiom);
    };
    return std::ranges::none_of(demands_.failing,
                                [&](const Axioms& axioms) { return std::ranges::all_of(axioms, is_forced); });
  }

  /// By loops and degrees.
  [[nodiscard]] bool could_match(Element x, Element image) const {
    const auto fits = [&](std::size_t own, std::size_t theirs, bool at_most, bool at_least) {
      return (!at_most || !wants(Axiom::kPreserves) || own <= theirs) &&
             (!at_least || !wants(Axiom::kReflects) || own >= theirs);
    };
    return fits(from_.has(x, x), to_.has(image, image), true, true) &&
           fits(from_.row(x).count(), to_.row(image).count(), is_injective(), is_surjective()) &&
           fits(from_back_.row(x).count(), to_back_.row(image).count(), is_injective(), is_surjective());
  }

  /// What is left for the open elements once x has its image. False if that cannot be enough.
  bool narrow(Element x, const std::vector<Element>& open, Images& images) const {
    const Element image = map_[x];
    images[x] = Subset().set(image);
    const auto follow = [&](Subset& left, bool related, const Subset& neighbours) {
      if (related && wants(Axiom::kPreserves)) left &= neighbours;
      if (!related && wants(Axiom::kReflects)) left &= ~neighbours;
    };
    for (const Element y : open) {
      if (y == x) continue;
      if (is_injective()) images[y].reset(image);
      follow(images[y], from_.has(x, y), to_.row(image));
      follow(images[y], from_.has(y, x), to_back_.row(image));
    }
    Subset within_reach;
    Subset taken;
    std::size_t undecided = 0;
    for (const Subset& left : images) {
      within_reach |= left;
      if (left.count() == 1) taken |= left;
      undecided += left.count() == 1 ? 0 : 1;
    }
    const std::size_t most_reached = std::min(within_reach.count(), taken.count() + undecided);
    return most_reached >= (is_surjective() ? to_.size() : 0) &&
           most_reached >= (is_injective() ? from_.size() : 0);
  }

  /// Recurses once for each element.
  bool extend(const Images& images, Subset unmapped) {
    const std::vector<Element> open = members(unmapped);
    if (open.empty()) {
      budget_.spend(std::uint64_t{from_.size()} * from_.size() * demands_.failing.size());
      return std::ranges::all_of(demands_.failing, [&](const Axioms& axioms) {
        return find_breach(map_, from_, to_, axioms).has_value();
      });
    }
    const Element x = std::ranges::min(open, {}, [&](Element element) { return images[element].count(); });
    unmapped.reset(x);
    for (const Element image : members(images[x])) {
      budget_.spend(std::uint64_t{from_.size()} * sizeof(Subset));
      map_[x] = image;
      Images left = images;
      if (narrow(x, open, left) && extend(left, unmapped)) return true;
    }
    return false;
  }

  const Relation& from_;
  const Relation& to_;
  Relation from_back_;
  Relation to_back_;
  const Demands& demands_;
  Budget& budget_;
  Map map_;
};

}  // namespace

std::optional<Breach> find_breach(const Map& map, const Relation& from, const Relation& to,
                                  const Axioms& axioms) {
  for (const Axiom axiom : axioms) {
    if (const std::optional<Breach> breach = breach_of(map, from, to, axiom)) return breach;
  }
  return std::nullopt;
}

std::optional<Map> find_map(const Relation& from, const Relation& to, const Demands& demands,
                            Budget& budget) {
  return MapSearch(from, to, demands, budget).run();
}

}  // namespace nerode::relations
