; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 2)
(term t2 lam p0 t1)
(term t3 var 0)
(term t4 app t2 t3)
(term t5 lam p0 t0)
(term t6 app t5 t1)
(term t7 lam p0 t6)
(term t8 app t7 t3)
(term t9 pair t4 t8)
(term t10 match t0 p1 t9)
(term t11 app t3 t3)
(term t12 pair t4 t11)
(term t13 app t0 t3)
(term t14 pair t4 t13)
(term t15 pair t0 t0)
(term t16 match t15 p1 t12)
(term t17 var 4)
(term t18 app t3 t17)
(term t19 match t15 p1 t7)
(term t20 match t15 p1 t0)
(term t21 match t15 p1 t3)
(term t22 app t7 t1)
(term t23 var 5)
(term t24 pair t17 t23)
(term t25 app t3 t24)
(term t26 var 3)
(term t27 pair t1 t26)
(term t28 app t7 t27)
(term t29 var 1)
(term t30 app t5 t29)
(term t31 app t13 t29)

; fail x y
(subject t31 "x" "y")

; fail x y
 (trace t31)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t10 0)
 (instance 0)

(fact 3 derive 1)
 (raise t12 0)
 (instance 0)

(fact 4 differ 2 3 t14)

(fact 5 derive 4)
 (follow 0)
 (trace t16)

(fact 6 derive 1)

(fact 7 next)
 (instance 0)

(fact 8 also)

(fact 9 derive 8)
 (follow 0)
 (trace t18)

(fact 10 derive 7)
 (follow 0)
 (trace t19)

(fact 11 derive 1)
 (raise t20 0)
 (instance 0)

(fact 12 split 11 6 7)

(fact 13 derive 1)

(fact 14 next)
 (instance 0)

(fact 15 also)

(fact 16 derive 15)
 (follow 0)
 (trace t21)

(fact 17 derive 14)
 (follow 0)
 (trace t22)

(fact 18 derive 1)
 (raise t20 0)
 (instance 0)

(fact 19 split 18 6 7)

(fact 20 derive 1)

(fact 21 next)
 (instance 0)

(fact 22 also)

(fact 23 derive 22)
 (follow 0)
 (trace t21)

(fact 24 derive 21)
 (follow 0)
 (trace t19)

(fact 25 derive 1)
 (raise t20 0)
 (instance 0)

(fact 26 split 25 6 7)

(fact 27 derive 1)

(fact 28 next)
 (instance 0)

(fact 29 also)

(fact 30 derive 29)
 (follow 0)
 (trace t25)

(fact 31 derive 28)
 (follow 0)
 (trace t28)

(fact 32 derive 1)
 (raise t20 0)
 (instance 0)

(fact 33 split 32 6 7)

(fact 34 derive 1)

(fact 35 next)
 (instance 0)

(fact 36 derive 35)
 (follow 0)
 (trace t30 lemma dB subs lemma lemma u u 0 u)

(fact 37 derive 1)
 (raise t20 0)
 (instance 0)

(fact 38 split 37 6 7)

(fact 39 derive 1)

(close)
 (instance 0)

(end)
