; The left side of a product is a type.
(solvcert 1) (term f fail) (term t pair f f) (subject t)
(solvable) (type none multiset) (type o product none none) (type bad product o none)
(typing) (pair o) (many none) (many none) (context t)
(end)
