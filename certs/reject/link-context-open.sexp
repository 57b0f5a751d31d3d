; The context leaves out a binding, and so is open.
(solvcert 1)
(pattern i var "i")
(term v0 var 0)
(term t1 lam i v0)          ; I
(term t2 pair v0 t1)        ; <x, I>
(subject t2 "x")

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(binding t1) (many none)
(context t2)
(end)
