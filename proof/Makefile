# make          builds the proof
# make clean    removes all that is built

COQFLAGS := -q -R . Solvcert -w +default
SOURCES := $(wildcard *.v calculus/*.v typing/*.v rules/*.v)

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(SOURCES:.v=.vo)

%.vo: %.v
	coqc $(COQFLAGS) -noglob $<

.depend: $(SOURCES)
	coqdep -R . Solvcert $^ > $@

clean:
	rm -f .depend *.vo* .*.aux .*.cache */*.vo* */.*.aux

ifneq ($(MAKECMDGOALS),clean)
include .depend
endif
