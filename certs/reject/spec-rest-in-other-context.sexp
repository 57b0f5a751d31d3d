; A member of a set named by Rest stands in another context.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(term t0 var 0) (term t1 lam p0 t0) (term t2 pair t1 t1) (term t3 match t0 p3 t2) (term t4 var 1)
(subject t3)   ; t3 = a[<a,b>/<I, I>]
(trace t3)   ; t3 = a[<a,b>/<I, I>]
(unsolvable)
(spec z0 never) (spec z1 var 0) (spec z2 any) (spec z3 pair z1 z2)
(lemma 0 t3 z0) (rest 0) (let z3 r) (intro) (intro) (match_f 0) (fail) (intro)   ; t3 = a[<a,b>/<I, I>], z0 = never, z3 = <#0, any>
(elim) (follow 0) (trace t4 match_s subs subs) (elim)   ; t4 = #1
(end)
