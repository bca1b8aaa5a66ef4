workload_sources += $(call in_source,workloads/battery/*.java)
