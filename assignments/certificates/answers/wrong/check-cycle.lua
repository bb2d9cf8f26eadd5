-- The edge back to the start is not checked.
function verify(g, order)
  if #order ~= #g.vertices then return false end
  for i, v in ipairs(order) do
    if index_of(order, v) ~= i then return false end
    if i > 1 and not has_edge(g, order[i - 1], v) then return false end
  end
  return true
end
