function verify(g, order)
  if #order ~= #g.vertices then return false end
  for i, v in ipairs(order) do
    if index_of(order, v) ~= i then return false end
    if not has_edge(g, v, order[i + 1] or order[1]) then return false end
  end
  return true
end
