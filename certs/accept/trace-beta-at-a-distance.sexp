; dB moves the free a under a blocked matching that binds another a.
(solvcert 1)
(pattern w var "w")
(pattern a var "a")
(pattern b var "b")
(pattern a-b pair a b)
(pattern i var "i")
(pattern x var "x")
(term v0 var 0)
(term t1 lam w v0)
(term v1 var 1)
(term t3 match t1 a-b v1)
(term t4 app t3 v0)         ; (\w.w)[<a,b>/x] a
(term t5 lam i v0)
(term t6 pair t5 t5)        ; <I, I>
(term t7 fail)
(term t8 pair t7 t7)        ; <fail, fail>
(term t9 match t4 a t6)
(term t10 match t9 x t8)    ; ((\w.w)[<a,b>/x] a)[a/<I, I>][x/<fail, fail>]
(subject t4 "a" "x")

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 arrow s2 o)        ; [o]->o
(typing) (app o) (sub s3) (many s2) (ax o) (abs s3) (ax o) (many s2) (ax o)
(binding t6) (many s2) (pair o) (many none) (many none)
(binding t8) (many s2) (pair o) (many none) (many none)
(context t10)
(dB 0 l l) (subs 0 l) (subs 2) (subs 1) (match_s 0) (subs 0) (subs 0)
(end)
