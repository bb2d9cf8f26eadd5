-- A vertex for each occurrence of a literal. An independent set picks a true literal from each clause.
function reduce(f)
  local g = new_graph()
  for i, clause in ipairs(f.clauses) do
    for _, literal in ipairs(clause) do
      add_vertex(g, {i, literal})
    end
  end
  for u, v in all_pairs(g.vertices) do
    if u[1] == v[1] or u[2] == -v[2] then add_edge(g, u, v) end
  end
  g.k = #f.clauses
  return g
end
