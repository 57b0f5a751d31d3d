; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 1)
(term t2 app t1 t1)
(term t3 match t0 p1 t2)
(term t4 app t0 t1)
(term t5 pair t0 t0)
(term t6 match t5 p1 t2)
(term t7 var 4)
(term t8 app t1 t7)
(term t9 match t5 p1 t1)
(term t10 match t5 p1 t0)
(term t11 var 2)
(term t12 app t1 t11)
(term t13 var 3)
(term t14 pair t11 t13)
(term t15 app t1 t14)
(term t16 var 0)
(term t17 app t13 t16)
(term t18 lam p0 t17)
(term t19 app t1 t18)
(term t20 app t0 t16)
(term t21 app t20 t1)

; fail x y
(subject t21 "x" "y")

; fail x y
 (trace t21)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t3 0)
 (instance 0)

(fact 3 derive 1)
 (raise t2 0)
 (instance 0)

(fact 4 differ 2 3 t4)

(fact 5 derive 4)
 (follow 0)
 (trace t6 r lemma u 0 l u 0 0 0 r u 0 0 0 u l r lemma lemma u 1 1 u 1 u l 1 1 2 2 u u)

(fact 6 derive 1)

(fact 7 next)
 (instance 0)

(fact 8 also)

(fact 9 derive 8)
 (follow 0)
 (trace t8)

(fact 10 derive 7)
 (follow 0)
 (trace t9)

(fact 11 derive 1)
 (raise t10 0)
 (instance 0)

(fact 12 split 11 6 7)

(fact 13 derive 1)

(fact 14 next)
 (instance 0)

(fact 15 derive 14)
 (follow 0)
 (trace t12)

(fact 16 derive 1)
 (raise t10 0)
 (instance 0)

(fact 17 split 16 6 7)

(fact 18 derive 1)

(fact 19 next)
 (instance 0)

(fact 20 also)

(fact 21 derive 20)
 (follow 0)
 (trace t9 lemma r u u 3 3)

(fact 22 derive 19)
 (follow 0)
 (trace t9)

(fact 23 derive 1)
 (raise t10 0)
 (instance 0)

(fact 24 split 23 6 7)

(fact 25 derive 1)

(fact 26 next)
 (instance 0)

(fact 27 derive 26)
 (follow 0)
 (trace t15 l u)

(fact 28 derive 1)
 (raise t10 0)
 (instance 0)

(fact 29 split 28 6 7)

(fact 30 derive 1)

(fact 31 next)
 (instance 0)

(fact 32 derive 31)
 (follow 0)
 (trace t19 lemma u)

(fact 33 derive 1)
 (raise t10 0)
 (instance 0)

(fact 34 split 33 6 7)

(fact 35 derive 1)

(close)
 (instance 0)

(end)
