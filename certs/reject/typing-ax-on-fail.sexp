; fail is given a type by ax.
(solvcert 1)
(term t0 fail)
(term t1 pair t0 t0)        ; <fail, fail>
(subject t1)

(solvable)
(type none multiset)
(type o product none none)
(type s2 multiset o)        ; [o]
(type s3 product s2 none)   ; [o]*[]
(typing) (pair s3) (many s2)
(ax o)
(many none)
(context t1)
(end)
