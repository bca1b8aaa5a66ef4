# The class library: every .java file under these folders, in one archive that is stored so that it opens quickly.
classlib_source = $(top_srcdir)/firmware/classlib
classlib_work = firmware/classlib
classlib_jar = $(share)/classlib.jar
classlib_packages = java javax pjsim
# The folders are prerequisites too, so that removing a file rebuilds the archive.
classlib_inputs = $(shell find $(wildcard $(addprefix $(classlib_source)/,$(classlib_packages) javac)))
classlib_unshipped = module-info.class java/lang/invoke
# The tools run for a second or two, which the optimising compiler of the JVM would only lengthen.
quick_jvm = -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC
# Named one by one, since every JDK adds to "all". Nothing is serialised, so that lint is left out.
java_lints = -Xlint:cast,deprecation,dep-ann,divzero,empty,fallthrough,finally,overrides,rawtypes,removal,static,text-blocks,try,unchecked,varargs,-options

share_files += $(classlib_jar)
EXTRA_DIST += $(addprefix firmware/classlib/,$(classlib_packages) javac tools)

$(classlib_jar): $(classlib_inputs)
	$(AM_V_GEN)rm -rf $(classlib_work)/classes && $(MKDIR_P) $(@D) $(classlib_work)/classes
	$(AM_V_at)$(JAVAC) $(quick_jvm) --system none -source 17 -target 17 -encoding UTF-8 -g:source,lines -proc:none \
	    -XDstringConcat=inline $(java_lints) $(WERROR) -d $(classlib_work)/classes $(filter %.java,$^)
	$(AM_V_at)cd $(classlib_work)/classes && rm -r $(classlib_unshipped) && \
	    mkdir META-INF && $(JAVAC) $(quick_jvm) -version >META-INF/javac-version && \
	    find * -type f | LC_ALL=C sort >../classes.txt && \
	    $(JAR) $(quick_jvm) --create --no-compress --no-manifest --file ../classlib.tmp @../classes.txt
	$(AM_V_at)mv $(classlib_work)/classlib.tmp $@

CLEANFILES += $(classlib_work)/classes.txt
mostlyclean-local: mostlyclean-classlib
mostlyclean-classlib:
	rm -rf $(classlib_work)/classes

print-java-lints:
	@echo $(java_lints)

.PHONY: mostlyclean-classlib print-java-lints
