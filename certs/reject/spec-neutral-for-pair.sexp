; Exact takes Neutral for a pair.
(solvcert 3)
(pattern p0 var "i") (pattern p1 var "a") (pattern p2 var "b") (pattern p3 pair p1 p2)
(pattern p4 var "x")
(term t0 var 2) (term t1 var 0) (term t2 lam p0 t1) (term t3 app t0 t2) (term t4 match t3 p3 t1)
(term t5 lam p4 t4) (term t6 app t1 t2)
(subject t5)   ; t5 = \x.(x I)[<a,b>/x]
(trace t5)   ; t5 = \x.(x I)[<a,b>/x]
(solvable)
(spec z0 solvable) (spec z1 any) (spec z2 pair z1 z1)
(lemma 0 t5 z0) (supply t1) (dB 0) (subs 0) (let z2 r) (exact) (elim) (follow 0) (trace t6 match_s subs subs) (elim) (exact)   ; t5 = \x.(x I)[<a,b>/x], z0 = solvable, t1 = #0, z2 = <any, any>, t6 = #0 I
(end)
