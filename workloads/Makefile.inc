# Each workload ships as classes, so that it runs without javac, and as source, for reports and readers.
workload_sources = workloads/GcBench.java
workload_sources += workloads/Scopes.java
workload_sources += workloads/Shuffle.java
workload_sources += workloads/Kernels.java
workload_sources += workloads/Periodic.java workloads/Nesting.java workloads/Mutator.java
workload_sources += workloads/ScopeRace.java workloads/SingleParent.java workloads/RegionUse.java
workload_sources += workloads/StoreMix.java workloads/Overheads.java
workload_sources += workloads/Diffusion.java workloads/Orbits.java workloads/Rewiring.java
workload_sources += workloads/lessons/LostObject.java workloads/lessons/Cars.java workloads/lessons/Roots.java
workload_sources += workloads/lessons/IllegalStores.java workloads/lessons/ThreeTraps.java
workload_sources += workloads/lessons/EveryCase.java
include workloads/battery/Makefile.inc
workload_sources += workloads/suite/Suite.java workloads/suite/Rules.java workloads/suite/Database.java
workload_sources += workloads/suite/Compiler.java workloads/suite/RayTracer.java workloads/suite/ParserGenerator.java
workload_sources += workloads/suite/Cache.java workloads/suite/Splay.java workloads/suite/Events.java
workload_sources += workloads/suite/Mailbox.java workloads/suite/Radar.java workloads/suite/Plant.java

# The drivers of the real programs cannot be compiled without their JARs, so they ship only as source.
real_workloads = Real.java Mp3.java tune.mp3 Cup.java language.cup sums.cup JavaCc.java language.jj
real_workloads += Janino.java Ledger.janino Greeting.janino Hsqldb.java BeanShell.java words.bsh
share_files += $(addprefix $(share)/workloads/real/,$(real_workloads))
EXTRA_DIST += $(addprefix workloads/real/,$(real_workloads))

workload_stamp = workloads/classes.stamp
share_files += $(workload_stamp) $(addprefix $(share)/,$(workload_sources) workloads/catalogue.ini)
EXTRA_DIST += $(workload_sources) workloads/catalogue.ini
CLEANFILES += $(workload_stamp)

$(share)/workloads/%: workloads/%
	$(AM_V_at)$(MKDIR_P) $(@D) && cp $< $@

$(workload_stamp): $(workload_sources) $(classlib_jar)
	$(AM_V_GEN)rm -rf $(share)/workloads/classes && $(MKDIR_P) $(@D) $(share)/workloads/classes
	$(AM_V_at)$(JAVAC) $(quick_jvm) --release 17 -g -encoding UTF-8 -proc:none $(java_lints) $(WERROR) \
	    -cp $(classlib_jar) -d $(share)/workloads/classes $(filter %.java,$^)
	$(AM_V_at)touch $@
