; A rule other than many cites a multiset.
(solvcert 1) (term f fail) (term t pair f f) (subject t)
(solvable) (type none multiset) (type o product none none) 
(typing) (pair none) (context t)
(end)
