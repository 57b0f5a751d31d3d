; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 3)
(term t2 var 2)
(term t3 var 5)
(term t4 app t2 t3)
(term t5 lam p0 t4)
(term t6 app t1 t5)
(term t7 lam p1 t6)
(term t8 lam p0 t7)
(term t9 lam p0 t1)
(term t10 lam p0 t9)
(term t11 pair t8 t10)
(term t12 match t0 p1 t11)
(term t13 pair t0 t0)
(term t14 match t13 p0 t8)
(term t15 var 0)
(term t16 app t0 t15)
(term t17 var 1)
(term t18 app t16 t17)

; fail x y
(subject t18 "x" "y")

; fail x y
 (trace t18)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t12 0)
 (instance 0)

(fact 3 derive 1)
 (raise t11 0)
 (instance 0)

(fact 4 differ 2 3 t11)

(fact 5 derive 4)
 (follow 0)
 (trace t14 match_s l u subs)

(fact 6 derive 1)

(close)
 (instance 0)

(end)
