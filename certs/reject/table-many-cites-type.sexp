; many cites a type, as if it had no premise.
(solvcert 1) (term f fail) (term t pair f f) (subject t)
(solvable) (type none multiset) (type o product none none) 
(typing) (many o) (context t)
(end)
