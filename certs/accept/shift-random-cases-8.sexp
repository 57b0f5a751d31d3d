; A random refutation by cases, which a wrong number for a new variable rejects.
(solvcert 2)
(pattern p0 var)
(pattern p1 pair p0 p0)
(term t0 fail)
(term t1 var 1)
(term t2 var 0)
(term t3 match t2 p0 t2)
(term t4 app t1 t3)
(term t5 match t0 p1 t4)
(term t6 var 2)
(term t7 lam p0 t6)
(term t8 app t7 t2)
(term t9 pair t8 t8)
(term t10 pair t1 t8)
(term t11 pair t9 t10)
(term t12 pair t4 t4)
(term t13 var 3)
(term t14 app t2 t13)
(term t15 lam p0 t14)
(term t16 var 4)
(term t17 app t15 t16)
(term t18 var 5)
(term t19 app t17 t18)
(term t20 var 7)
(term t21 match t20 p1 t1)
(term t22 app t19 t21)
(term t23 lam p0 t2)
(term t24 app t18 t1)
(term t25 app t2 t24)
(term t26 app t23 t25)
(term t27 app t22 t26)
(term t28 match t0 p1 t27)
(term t29 var 6)
(term t30 match t1 p0 t13)
(term t31 app t29 t30)
(term t32 lam p0 t31)
(term t33 app t32 t25)
(term t34 app t22 t33)
(term t35 lam p0 t0)
(term t36 app t35 t25)
(term t37 app t22 t36)
(term t38 pair t0 t0)
(term t39 match t38 p1 t37)
(term t40 var 8)
(term t41 match t40 p0 t6)
(term t42 app t18 t41)
(term t43 pair t34 t42)
(term t44 pair t27 t29)
(term t45 match t38 p1 t0)
(term t46 match t38 p1 t42)
(term t47 match t38 p1 t29)
(term t48 var 10)
(term t49 app t42 t48)
(term t50 app t29 t40)
(term t51 lam p0 t13)
(term t52 app t51 t1)
(term t53 match t38 p0 t52)
(term t54 match t53 p0 t8)
(term t55 app t1 t2)
(term t56 match t38 p1 t55)
(term t57 app t9 t16)
(term t58 app t4 t6)
(term t59 app t0 t2)
(term t60 app t59 t1)

; fail x y
(subject t60 "x" "y")

; fail x y
 (trace t60)

(unsolvable)

; fail
(goal 0 t0)
 (fail)

(fact 1 derive 0)
 (enter 0 l l)

(fact 2 derive 1)
 (raise t5 0)
 (instance 0)

(fact 3 derive 1)
 (raise t9 0)
 (instance 0)

(fact 4 touch 2 3 t0)

(fact 5 derive 4)
 (follow 0)
 (trace t0 rem_f lemma u 0 0 0)

(fact 6 derive 1)

(fact 7 next)
 (instance 0)

(fact 8 also)

(fact 9 derive 8)
 (follow 0)
 (trace t11 lemma r l r u beta lemma lemma u 1 1 1 1 1 1 1 u 2 2 2 2 1 1 2 u l 1 1 2 1 2 2 1 u l u u u)

(fact 10 derive 7)
 (follow 0)
 (trace t12)

(fact 11 derive 1)
 (raise t28 0)
 (instance 0)

(fact 12 derive 1)
 (raise t34 0)
 (instance 0)

(fact 13 touch 11 12 t37)

(fact 14 derive 13)
 (follow 0)
 (trace t39)

(fact 15 derive 1)

(fact 16 next)
 (instance 0)

(fact 17 also)

(fact 18 derive 17)
 (follow 0)
 (trace t43)

(fact 19 derive 16)
 (follow 0)
 (trace t44 r lemma u u)

(fact 20 derive 1)
 (raise t45 0)
 (instance 0)

(fact 21 split 20 12 13)

(fact 22 derive 1)

(fact 23 next)
 (instance 0)

(fact 24 also)

(fact 25 derive 24)
 (follow 0)
 (trace t46 l l 0 0 u u lemma r r lemma u u r u l lemma lemma u 6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 6 u u u u)

(fact 26 derive 23)
 (follow 0)
 (trace t47)

(fact 27 derive 1)
 (raise t45 0)
 (instance 0)

(fact 28 split 27 12 13)

(fact 29 derive 1)

(fact 30 next)
 (instance 0)

(fact 31 also)

(fact 32 derive 31)
 (follow 0)
 (trace t49)

(fact 33 derive 30)
 (follow 0)
 (trace t50)

(fact 34 derive 1)
 (raise t45 0)
 (instance 0)

(fact 35 split 34 12 13)

(fact 36 derive 1)

(fact 37 next)
 (instance 0)

(fact 38 also)

(fact 39 derive 38)
 (follow 0)
 (trace t54 match_s)

(fact 40 derive 37)
 (follow 0)
 (trace t56 r u l r 0 0 u r 0 0 u lemma u u r u l 9 9 r 0 0 0 0 0 0 u r u l u 9 r u 9 9 9 u r l 2 1 1 u r subs u u)

(fact 41 derive 1)
 (raise t45 0)
 (instance 0)

(fact 42 split 41 6 7)

(fact 43 derive 1)

(fact 44 next)
 (instance 0)

(fact 45 also)

(fact 46 derive 45)
 (follow 0)
 (trace t57)

(fact 47 derive 44)
 (follow 0)
 (trace t58)

(fact 48 derive 1)
 (raise t45 0)
 (instance 0)

(fact 49 split 48 6 7)

(fact 50 derive 1)

(close)
 (instance 0)

(end)
