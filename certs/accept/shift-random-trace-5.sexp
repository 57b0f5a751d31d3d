; A random shared trace of an open term, which a wrong renaming at a turn rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 var 1)
(term t1 fail)
(term t2 var 3)
(term t3 var 0)
(term t4 app t2 t3)
(term t5 pair t1 t4)
(term t6 lam p0 t5)
(term t7 lam p1 t6)
(term t8 var 2)
(term t9 pair t0 t3)
(term t10 match t8 p0 t9)
(term t11 app t7 t10)
(term t12 app t0 t11)
(term t13 var 4)
(term t14 app t13 t3)
(term t15 pair t1 t14)
(term t16 lam p0 t15)
(term t17 lam p1 t16)
(term t18 pair t8 t0)
(term t19 match t2 p0 t18)
(term t20 app t17 t19)
(term t21 app t8 t20)
(term t22 lam p0 t21)
(term t23 app t12 t22)
(term t24 pair t12 t23)
(term t25 app t7 t0)
(term t26 app t0 t25)
(term t27 app t26 t22)
(term t28 pair t12 t27)
(term t29 app t1 t3)
(term t30 app t29 t0)

; fail x y
(subject t30 "x" "y")

; fail x y
 (trace t30)

(unsolvable)

; fail
(goal 0 t1)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t24 0)
 (instance 0)

(fact 3 derive 2)
 (follow 0)
 (trace t24)

(fact 4 derive 2)
 (follow 0)
 (trace t24)

(fact 5 derive 2)
 (follow 0)
 (trace t28 lemma u r l lemma r r subs lemma u 1 1 1 u l l u l u l u l l r l u l lemma u 2 u lemma u 3 3 3 3 l 2 u r 1 1 1 1 u u u u u u u u u)

(fact 6 derive 2)
 (follow 0)
 (trace t24)

(fact 7 derive 2)
 (follow 0)
 (trace t24 0)

(fact 8 derive 2)
 (follow 0)
 (trace t24 0 0 0)

(fact 9 derive 1)

(close)
 (instance 0)

(end)
