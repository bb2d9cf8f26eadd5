-- Each short clause gets a new variable of its own.
function reduce(c)
  local f = new_formula(#c.gates)
  for i, gate in ipairs(c.gates) do
    local op, a, b = gate[1], gate[2], gate[3]
    if op == "not" then
      add_clause(f, i, a, new_variable(f))
      add_clause(f, -i, -a, new_variable(f))
    elseif op == "and" then
      add_clause(f, -i, a, new_variable(f))
      add_clause(f, -i, b, new_variable(f))
      add_clause(f, i, -a, -b)
    elseif op == "or" then
      add_clause(f, i, -a, new_variable(f))
      add_clause(f, i, -b, new_variable(f))
      add_clause(f, -i, a, b)
    end
  end
  add_clause(f, c.output, new_variable(f))
  return f
end
