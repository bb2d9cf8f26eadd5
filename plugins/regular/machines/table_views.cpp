#include "plugins/regular/machines/table_views.h"

#include "checkers/formats/table_text.h"
#include "checkers/text/strings.h"

namespace nerode::regular {

std::string subset_name(const StateSet& states, const std::vector<std::string>& names) {
  std::vector<std::string_view> members;
  for (const State state : states) members.emplace_back(names[state]);
  return members.empty() ? "∅" : '{' + join(members, ", ") + '}';
}

Table subset_view(const SubsetTable& table, const std::vector<std::string>& names, const Alphabet& alphabet) {
  Table view{.headings = {"δ"}};
  append(view.headings, alphabet.names());
  for (std::size_t row = 0; row < table.subsets.size(); ++row) {
    const std::string marks = std::string(row == 0 ? "→ " : "") + (table.accepting[row] ? "* " : "");
    view.rows.push_back({{marks + subset_name(table.subsets[row], names)}});
    for (const std::uint32_t target : table.next[row])
      view.rows.back().push_back({subset_name(table.subsets[target], names)});
  }
  return view;
}

Table marking_view(const MarkingTable& table, const std::vector<std::string>& names,
                   const Alphabet& alphabet) {
  Table view{.headings = {""}};
  const char* unmarked = alphabet.table().has_prefix("=") ? "" : "=";
  for (State row = 1; row < table.states(); ++row) {
    view.headings.emplace_back(names[row - 1]);
    view.rows.push_back({{names[row]}});
    for (State column = 0; column < row; ++column) {
      const std::optional<Word>& word = table.word(row, column);
      view.rows.back().push_back({!word ? unmarked : word->empty() ? "ε" : alphabet.write(*word)});
    }
    view.rows.back().resize(table.states());
  }
  return view;
}

std::string table_as_text(const Table& table) {
  std::vector<std::vector<std::string>> rows(1);
  const auto written = [](const Message& cell) {
    return has(cell.text(), '|') ? '"' + cell.text() + '"' : cell.text();
  };
  for (const Message& heading : table.headings) rows.back().push_back(written(heading));
  for (const std::vector<Table::Cell>& row : table.rows) {
    rows.emplace_back();
    for (const Table::Cell& cell : row) rows.back().push_back(written(cell.text));
  }
  return write_table(rows);
}

}  // namespace nerode::regular
