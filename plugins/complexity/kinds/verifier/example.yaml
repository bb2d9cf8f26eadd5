problems:
  - id: check-cover
    kind: verifier
    prompt: Show that vertex cover is in NP.
    problem: vertex-cover
    samples:
      - answer: |
          function verify(g, cover)
            for _, e in ipairs(g.edges) do
              if not contains(cover, e[1]) and not contains(cover, e[2]) then return false end
            end
            return #cover <= g.k
          end
      - verdict: wrong
        answer: |
          function verify(g, cover)
            for _, e in ipairs(g.edges) do
              if not contains(cover, e[1]) and not contains(cover, e[2]) then return false end
            end
            return true
          end
