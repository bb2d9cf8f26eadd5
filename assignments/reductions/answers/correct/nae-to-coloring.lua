-- The two colours that the hub does not have are true and false.
function reduce(f)
  local g = new_graph()
  local function triangle(a, b, c)
    for _, v in ipairs({a, b, c}) do add_vertex(g, v) end
    for u, v in all_pairs({a, b, c}) do add_edge(g, u, v) end
  end
  for x = 1, f.variables do triangle("hub", x, -x) end
  for i, clause in ipairs(f.clauses) do
    triangle({i, 1}, {i, 2}, {i, 3})
    for j = 1, 3 do add_edge(g, {i, j}, clause[j] or clause[1]) end
  end
  return g
end
