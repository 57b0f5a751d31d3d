; The context binds x by a pair pattern.
(solvcert 1)
(pattern i var "i")
(pattern x var "x")
(pattern y var "y")
(pattern x-y pair x y)
(term v0 var 0)
(term t1 lam i v0)
(term t2 pair v0 t1)        ; <x, I>
(term t3 pair t1 t1)        ; <I, I>
(term t4 match t2 x-y t3)   ; (<x, I>)[<x,y>/<I, I>]
(subject t2 "x")

(solvable)
(type none multiset)
(type o product none none)
(typing) (pair o) (many none) (many none)
(binding t3) (many none)
(context t4) (match_s 0) (subs 0) (subs 0)
(end)
