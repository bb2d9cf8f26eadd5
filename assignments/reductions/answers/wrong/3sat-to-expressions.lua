-- Variables outside the clause are skipped.
function reduce(f)
  local terms = {}
  for i, clause in ipairs(f.clauses) do
    terms[i] = ""
    for x = 1, f.variables do
      local symbol = ""
      if contains(clause, x) then symbol = "0" end
      if contains(clause, -x) then symbol = "1" end
      terms[i] = terms[i] .. symbol
    end
  end
  return { left = table.concat(terms, "|"), right = string.rep("(0|1)", f.variables) }
end
