; The environment lacks a variable of the subject.
(solvcert 3)
(term t0 var 0)
(subject t0 "x")   ; t0 = #0
(trace t0)   ; t0 = #0
(lacks-type)
(type s0 atom "a")
(conclude s0)   ; s0 = a
(end)
