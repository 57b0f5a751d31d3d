; A random shared trace of an open term, which a wrong renaming at a turn rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 var 0)
(term t1 lam p1 t0)
(term t2 app t0 t1)
(term t3 var 1)
(term t4 app t3 t1)
(term t5 lam p0 t4)
(term t6 app t2 t5)
(term t7 pair t2 t6)
(term t8 fail)
(term t9 app t8 t0)
(term t10 app t9 t3)

; fail x y
(subject t10 "x" "y")

; fail x y
 (trace t10)

(unsolvable)

; fail
(goal 0 t8)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t7 0)
 (instance 0)

(fact 3 derive 2)
 (follow 0)
 (trace t7)

(fact 4 derive 2)
 (follow 0)
 (trace t7)

(fact 5 derive 2)
 (follow 0)
 (trace t7)

(fact 6 derive 2)
 (follow 0)
 (trace t7)

(fact 7 derive 2)
 (follow 0)
 (trace t7)

(fact 8 derive 2)
 (follow 0)
 (trace t7 r r l r l u l lemma u 0 0 0 u l 0 0 0 0 0 0 0 u u l 0 0 u r l 0 u u u u u)

(fact 9 derive 1)

(close)
 (instance 0)

(end)
