function verify(g, vertices)
  for u, v in all_pairs(vertices) do
    if not has_edge(g, u, v) then return false end
  end
  return #vertices >= g.k
end
