; The five cases of a difference under three bound variables, each pinned by empty traces and a split.
(solvcert 2)
(pattern p0 var "i") (pattern p1 var "c") (pattern p2 var "a") (pattern p3 var "b")
(pattern p4 pair p2 p3) (pattern p5 pair p3 p1) (pattern p6 pair p2 p5)
(term t0 fail) (term t1 var 0) (term t2 app t0 t1) (term t3 var 1) (term t4 app t2 t3)
(term t5 lam p0 t1) (term t6 var 4) (term t7 var 2) (term t8 app t3 t7) (term t9 app t8 t1)
(term t10 var 3) (term t11 app t9 t10) (term t12 app t6 t11) (term t13 lam p1 t12)
(term t14 lam p4 t13) (term t15 match t5 p6 t14) (term t16 app t7 t6) (term t17 pair t1 t16)
(term t18 app t6 t17) (term t19 lam p1 t18) (term t20 lam p4 t19) (term t21 app t6 t0)
(term t22 lam p1 t21) (term t23 lam p4 t22) (term t24 pair t0 t0) (term t25 match t24 p4 t20)
(term t26 app t10 t6) (term t27 app t26 t7) (term t28 app t27 t1) (term t29 match t24 p4 t28)
(term t30 var 5) (term t31 var 7) (term t32 app t31 t3) (term t33 pair t30 t32) (term t34 var 10)
(term t35 app t33 t34) (term t36 var 8) (term t37 app t28 t36) (term t38 match t24 p4 t33)
(term t39 var 9) (term t40 pair t36 t39) (term t41 app t28 t40) (term t42 var 11)
(term t43 pair t34 t42) (term t44 app t33 t43) (term t45 app t39 t1) (term t46 lam p2 t45)
(term t47 app t28 t46) (term t48 app t42 t1) (term t49 lam p2 t48) (term t50 app t33 t49)
(subject t4 "x" "y")   ; t4 = fail #0 #1
(trace t0 l la_f u la_f)   ; t0 = fail
(unsolvable)
(goal 0 t0) (fail)   ; t0 = fail
(fact 1 derive 0) (raise t15 0) (instance 0)   ; t15 = I[<a,<b,c>>/\<a,b>.\c.#1 (a b c #0)]
(fact 2 derive 0) (raise t20 0) (instance 0)   ; t20 = \<a,b>.\c.#1 <c, b #1>
(fact 3 differ 1 2 t23)   ; t23 = \<a,b>.\c.#1 fail
(fact 4 derive 3) (follow 0) (trace t25)   ; t25 = <fail, fail>[<a,b>/\<a,b>.\c.#1 <c, b #1>]
(fact 5 split 1 2 3)
(fact 6 derive 0)
(fact 7 next) (instance 0)
(fact 8 also)
(fact 9 derive 7) (follow 0) (trace t29)   ; t29 = <fail, fail>[<a,b>/#3 #4 #2 #0]
(fact 10 derive 8) (follow 0) (trace t35)   ; t35 = <#5, #7 #1> #10
(fact 11 split 1 12 13)
(fact 12 derive 0)
(fact 13 next) (instance 0)
(fact 14 also)
(fact 15 derive 13) (follow 0) (trace t37)   ; t37 = #3 #4 #2 #0 #8
(fact 16 derive 14) (follow 0) (trace t38)   ; t38 = <fail, fail>[<a,b>/<#5, #7 #1>]
(fact 17 split 1 12 13)
(fact 18 derive 0)
(fact 19 next) (instance 0)
(fact 20 also)
(fact 21 derive 19) (follow 0) (trace t29)   ; t29 = <fail, fail>[<a,b>/#3 #4 #2 #0]
(fact 22 derive 20) (follow 0) (trace t38)   ; t38 = <fail, fail>[<a,b>/<#5, #7 #1>]
(fact 23 split 1 12 13)
(fact 24 derive 0)
(fact 25 next) (instance 0)
(fact 26 also)
(fact 27 derive 25) (follow 0) (trace t41)   ; t41 = #3 #4 #2 #0 <#8, #9>
(fact 28 derive 26) (follow 0) (trace t44)   ; t44 = <#5, #7 #1> <#10, #11>
(fact 29 split 1 12 13)
(fact 30 derive 0)
(fact 31 next) (instance 0)
(fact 32 also)
(fact 33 derive 31) (follow 0) (trace t47)   ; t47 = #3 #4 #2 #0 (\a.#8 a)
(fact 34 derive 32) (follow 0) (trace t50)   ; t50 = <#5, #7 #1> (\a.#10 a)
(fact 35 split 1 12 13)
(fact 36 derive 0)
(close) (instance 0)
(end)
