; CRLF, tabs, comments in forms, (and ...), leading zeros, keywords as labels, and repeated or idle entries.
(solvcert 01)(pattern nil var "α'_1")(pattern t var)
(term nil var 0) (term end lam nil nil) (term any lam t nil) (term idle var 7)
(term	l ; a comment may hold ) and "
  pair end) (and any) (and)
(term again pair any end) (term A-1_ app any again)
(subject end)
(solvable)
(type none multiset) (type nothing multiset) (type o product none nothing) (type o2 product nothing none)
(type one multiset) (and o) (type one2 multiset o2) (type arrow arrow one o2)
( typing ) (abs arrow) (ax o)
(argument l) (many one2) (pair o) (many nothing) (many none)
(context A-1_) (dB 000) (subs 0)
(end) ; no line break follows