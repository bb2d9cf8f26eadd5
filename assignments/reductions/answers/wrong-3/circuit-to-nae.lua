-- The variable for false is already in use.
function reduce(c)
  local f = new_formula(#c.gates)
  local z = #c.gates  -- plays the part of false
  for i, gate in ipairs(c.gates) do
    local op, a, b = gate[1], gate[2], gate[3]
    if op == "not" then
      add_clause(f, i, a, z)
      add_clause(f, -i, -a, z)
    elseif op == "and" then
      add_clause(f, -i, a, z)
      add_clause(f, -i, b, z)
      add_clause(f, i, -a, -b)
    elseif op == "or" then
      add_clause(f, i, -a, z)
      add_clause(f, i, -b, z)
      add_clause(f, -i, a, b)
    end
  end
  add_clause(f, c.output, z)
  return f
end
