# Writes a hash of the sources whose results are cached on disk, so that a changed method never reads old results.
#   cmake -DROOT=<the project's root> -DSOURCES=<their paths, with commas> -DOUTPUT=<a .cpp> -P MethodVersion.cmake
string(REPLACE "," ";" sources "${SOURCES}")
set(hashes "")
foreach(source IN LISTS sources)
    file(SHA256 ${ROOT}/${source} hash)
    string(APPEND hashes ${hash})
endforeach()
string(SHA256 version "${hashes}")
file(WRITE ${OUTPUT} "#include \"core/import/cache/result_cache.h\"\n"
    "const char* agogic::importing::methodVersion() { return \"${version}\"; }\n")
