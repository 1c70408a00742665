add_library(agogic_options STATIC options/input_options.cpp)
target_link_libraries(agogic_options PUBLIC agogic_core)

add_executable(agogic-cli
    cli/compare_command.cpp
    cli/inspect_command.cpp
    cli/invocation.cpp
    cli/main.cpp
    cli/recording_commands.cpp
    cli/render_command.cpp
    cli/session.cpp
)
target_link_libraries(agogic-cli PRIVATE agogic_options)
