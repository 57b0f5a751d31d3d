; The range of an arrow is a multiset.
(solvcert 1) (term f fail) (term t pair f f) (subject t)
(solvable) (type none multiset) (type o product none none) (type bad arrow none none)
(typing) (pair o) (many none) (many none) (context t)
(end)
