function reduce(g)
  local h = { vertices = g.vertices, edges = {}, k = g.k }
  for u, v in all_pairs(g.vertices) do
    if not has_edge(g, u, v) then add_edge(h, u, v) end
  end
  return h
end
